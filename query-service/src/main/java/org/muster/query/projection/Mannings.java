package org.muster.query.projection;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Interner;
import java.util.function.Supplier;
import org.muster.domain.period.Period;

/** Each period's manning, worked out once for each state of the period and saved, so that totals load no period. */
final class Mannings {
    private static final int PERIODS_KEPT = 500;

    private record Key(String incident, String period) {}

    private final SavedViews saved;
    /** Most rows are the same from one period to the next, so a long incident holds each once. */
    private final Interner<Manning.Crew> crews = Interner.newWeakInterner();

    private final Cache<Key, Projected<Manning>> inMemory =
            Caffeine.newBuilder().softValues().maximumSize(PERIODS_KEPT).build();

    Mannings(SavedViews saved) {
        this.saved = saved;
    }

    static String nameOf(String period) {
        return "manning/" + period;
    }

    /** The manning of a period whose latest event is at that position. */
    Manning of(String incident, String period, long latest, Supplier<Projected<Period>> current) {
        String name = nameOf(period);
        Projected<Manning> manning = inMemory.asMap().compute(new Key(incident, period), (key, kept) -> {
            Projected<Manning> known = kept == null ? shared(saved.load(incident, name, Manning.class)) : kept;
            if (known.position() >= latest) {
                return known;
            }
            Projected<Period> now = current.get();
            Projected<Manning> fresh =
                    new Projected<>(now.position(), now.state().map(Manning::of));
            saved.offer(incident, name, fresh);
            return shared(fresh);
        });
        return manning.state().orElseThrow();
    }

    private Projected<Manning> shared(Projected<Manning> view) {
        return new Projected<>(
                view.position(),
                view.state()
                        .map(manning -> new Manning(
                                manning.approved().stream().map(crews::intern).toList(),
                                manning.drafted().stream().map(crews::intern).toList())));
    }
}
