package org.muster.query.search;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Optional;
import org.muster.domain.period.Period;
import org.muster.query.projection.Projected;
import org.muster.query.projection.Projections;
import org.muster.storage.StorageException;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.Scope;
import org.muster.storage.log.Streams;
import org.muster.storage.views.ViewStore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Each period's index. It is made by a rebuild or when a search first needs it, and again once its period has changed. */
final class Indexes {
    private static final Logger LOG = LoggerFactory.getLogger(Indexes.class);

    /** Raise this when what is indexed, or how, changes. */
    private static final String FORMAT = "search-2/";

    private static final long BYTES_KEPT = 32L << 20;

    private record Key(String incident, String period) {}

    private record Known(long position, TextIndex index) {}

    private final EventLog log;
    private final Projections projections;
    private final ViewStore store;
    private final Cache<Key, Known> inMemory = Caffeine.newBuilder()
            .softValues()
            .maximumWeight(BYTES_KEPT)
            .<Key, Known>weigher((key, known) -> known.index().bytes().length)
            .build();

    Indexes(EventLog log, Projections projections, ViewStore store) {
        this.log = log;
        this.projections = projections;
        this.store = store;
    }

    /** The period's index, if one has been made since its last event up to {@code head}. */
    Optional<TextIndex> current(String incident, String period, long head) {
        Key key = new Key(incident, period);
        Scope scope = Scope.stream(incident, Streams.period(period));
        return Optional.ofNullable(inMemory.getIfPresent(key))
                .or(() -> saved(key))
                .filter(known -> known.position() >= head
                        || log.read(scope, known.position(), head, 1).isEmpty())
                .map(known -> keep(key, Math.max(head, known.position()), known.index()));
    }

    TextIndex make(String incident, String period) {
        Projected<Period> view = projections.period(incident, period);
        TextIndex index = indexOf(view);
        try {
            save(incident, view, index);
        } catch (StorageException full) {
            LOG.warn("The search index of {} in {} could not be saved: {}", period, incident, full.toString());
        }
        return keep(new Key(incident, period), view.position(), index);
    }

    void prepare(String incident, Projected<Period> view) {
        save(incident, view, indexOf(view));
    }

    private static TextIndex indexOf(Projected<Period> view) {
        return TextIndex.of(Passages.of(view.state().orElseThrow()));
    }

    private void save(String incident, Projected<Period> view, TextIndex index) {
        String period = view.state().orElseThrow().id();
        store.save(incident, FORMAT + period, new ViewStore.Saved(view.position(), index.bytes()));
    }

    private Optional<Known> saved(Key key) {
        return store.find(key.incident(), FORMAT + key.period())
                .map(saved -> new Known(saved.position(), new TextIndex(saved.state())))
                .filter(known -> known.index().isWhole());
    }

    private TextIndex keep(Key key, long position, TextIndex index) {
        inMemory.put(key, new Known(position, index));
        return index;
    }
}
