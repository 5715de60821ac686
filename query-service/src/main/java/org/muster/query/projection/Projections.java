package org.muster.query.projection;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import org.muster.domain.period.Period;
import org.muster.domain.radio.RadioPlan;
import org.muster.domain.roster.Roster;
import org.muster.domain.table.Table;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.Scope;
import org.muster.storage.views.ViewStore;

/**
 * The current views. A read first folds in whatever the log has gained, so it reflects every acknowledged command, and
 * a saved view only ever spares work: a stale or missing one changes no answer.
 */
public final class Projections {
    /** Views in memory are weighed in rows, each about a kilobyte with its revision. */
    private static final long ROWS_KEPT = 60_000;

    private static final int ROWS_PER_VIEW = 100;

    private final EventLog log;
    private final SavedViews saved;
    private final Cache<Scope, Projected<?>> inMemory = Caffeine.newBuilder()
            .maximumWeight(ROWS_KEPT)
            .<Scope, Projected<?>>weigher((scope, view) -> ROWS_PER_VIEW + rowsIn(view))
            .build();

    public Projections(EventLog log, ViewStore store) {
        this.log = log;
        this.saved = new SavedViews(store);
    }

    public Projected<Outline> outline(String incident) {
        return current(Projection.outline(incident));
    }

    public Projected<Submissions> submissions(String incident) {
        return current(Projection.submissions(incident));
    }

    public Projected<Roster> roster(String incident) {
        return current(Projection.roster(incident));
    }

    public Projected<RadioPlan> radioPlan(String incident) {
        return current(Projection.radioPlan(incident));
    }

    public Projected<Period> period(String incident, String period) {
        return current(Projection.period(incident, period));
    }

    /** Brings each of an incident's views up to date and saves it. Returns the position reached. */
    public long saveAll(String incident) {
        Projected<Outline> outline = outline(incident);
        save(Projection.outline(incident));
        save(Projection.roster(incident));
        save(Projection.radioPlan(incident));
        save(Projection.submissions(incident));
        outline.state()
                .ifPresent(
                        found -> found.periods().keySet().forEach(period -> save(Projection.period(incident, period))));
        return outline.position();
    }

    <S> void save(Projection<S> projection) {
        saved.save(projection, current(projection));
    }

    @SuppressWarnings("unchecked") // A scope has one projection, and so one type of state.
    <S> Projected<S> current(Projection<S> projection) {
        long head = log.lastPosition(projection.incident());
        if (head == 0) {
            return Projected.nothing();
        }
        return (Projected<S>) inMemory.asMap()
                .compute(
                        projection.scope(),
                        (scope, known) -> projection.advance(
                                known == null ? saved.load(projection) : (Projected<S>) known, head, log));
    }

    private static int rowsIn(Projected<?> view) {
        Object state = view.state().orElse(null);
        if (state instanceof Period period) {
            return period.lists().values().stream()
                    .mapToInt(list -> 10 + list.content().rows(Table.RESOURCES).size())
                    .sum();
        }
        return state instanceof Roster roster ? roster.entries().size() / 4 : 0;
    }
}
