package org.muster.query.projection;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;

/**
 * Past states of the views that run an incident's whole length, such as its roster. States share nearly all of their
 * parts, so keeping one every few events costs little, and any other is a short replay from the one before it.
 */
final class Waypoints {
    private static final int EVENTS_APART = 32;
    private static final int VIEWS_KEPT = 12;

    private final EventLog log;
    private final Cache<Projection.Key, NavigableMap<Long, Projected<?>>> kept = Caffeine.newBuilder()
            .softValues()
            .maximumSize(VIEWS_KEPT)
            .expireAfterAccess(Duration.ofMinutes(30))
            .build();

    Waypoints(EventLog log) {
        this.log = log;
    }

    <S> Projected<S> at(Projection<S> projection, long position) {
        NavigableMap<Long, Projected<?>> states =
                kept.get(projection.key(), key -> new ConcurrentSkipListMap<>(Map.of(0L, Projected.nothing())));
        Projected<?> nearest = requireNonNull(states.floorEntry(position)).getValue();
        S state = nearest.state().map(projection.type()::cast).orElse(null);
        int folded = 0;
        for (Entry entry : log.scan(projection.scope(), nearest.position(), position)) {
            state = projection.evolve().apply(state, entry.recorded());
            if (++folded % EVENTS_APART == 0) {
                states.put(entry.position(), new Projected<>(entry.position(), Optional.of(state)));
            }
        }
        return new Projected<>(position, Optional.ofNullable(state));
    }
}
