package org.muster.storage.mongo;

import static java.util.Objects.requireNonNullElseGet;

import com.mongodb.MongoException;
import com.mongodb.client.MongoCursor;
import com.mongodb.client.model.Aggregates;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.changestream.ChangeStreamDocument;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.muster.storage.StorageException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Wakes this node when another has written. A change stream is only the quick way: watchers also sweep whenever it has
 * been opened anew, and every second, so no resume token has to outlive a failover. A standalone server has no change
 * streams, and there they sweep often.
 */
final class Changes implements AutoCloseable {
    interface Watcher {
        /** Another node has written. Of an inserted document, this has the {@code incident} and {@code last}. */
        void changed(Document inserted);

        /** Looks for whatever has changed unannounced. */
        void sweep();
    }

    private static final Logger LOG = LoggerFactory.getLogger(Changes.class);
    private static final Duration BETWEEN_SWEEPS = Duration.ofSeconds(1);
    private static final Duration BETWEEN_POLLS = Duration.ofMillis(50);
    private static final Duration BETWEEN_ATTEMPTS = Duration.ofMillis(250);

    private final Database database;
    private final Map<String, Watcher> watchers = new ConcurrentHashMap<>();
    private final Thread thread = new Thread(this::run, "muster-changes");
    private volatile boolean closed;
    private boolean failing;

    Changes(Database database) {
        this.database = database;
    }

    synchronized void watch(String collection, Watcher watcher) {
        watchers.put(collection, watcher);
        if (thread.getState() == Thread.State.NEW) {
            thread.setDaemon(true);
            thread.start();
        }
    }

    @Override
    public void close() {
        closed = true;
        thread.interrupt();
    }

    private void run() {
        try {
            while (!closed) {
                Thread.sleep((attempt() ? BETWEEN_POLLS : BETWEEN_ATTEMPTS).toMillis());
            }
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean attempt() {
        try {
            // Before the stream too, so that viewers are served even if this user may not open one.
            sweep();
            if (!database.isStandalone()) {
                follow();
            }
            failing = false;
        } catch (RuntimeException failure) {
            if (!failing && !closed) {
                boolean expected = failure instanceof StorageException || failure instanceof MongoException;
                LOG.warn("Other nodes' changes will be late. {}", failure.getMessage(), expected ? null : failure);
            }
            failing = true;
        }
        return !failing;
    }

    private void follow() {
        try (MongoCursor<ChangeStreamDocument<Document>> stream = database.unbound()
                .watch(byOtherNodes())
                .maxAwaitTime(BETWEEN_SWEEPS.toMillis(), TimeUnit.MILLISECONDS)
                .cursor()) {
            // A stream has no cursor left once its database has been dropped.
            while (!closed && stream.getServerCursor() != null) {
                sweep();
                failing = false;
                long nextSweep = System.nanoTime() + BETWEEN_SWEEPS.toNanos();
                while (!closed && stream.getServerCursor() != null && System.nanoTime() - nextSweep < 0) {
                    Optional.ofNullable(stream.tryNext()).ifPresent(this::announce);
                }
            }
        }
    }

    private List<Bson> byOtherNodes() {
        return List.of(
                Aggregates.match(Filters.and(
                        Filters.in("ns.coll", Schema.COMMITS, Schema.NOTES),
                        Filters.ne("fullDocument.node", database.node()),
                        Filters.ne("documentKey._id.node", database.node()))),
                Aggregates.project(Projections.include(
                        "operationType", "ns", "clusterTime", "fullDocument.incident", "fullDocument.last")));
    }

    private void announce(ChangeStreamDocument<Document> change) {
        database.saw(change.getClusterTime());
        Optional.ofNullable(change.getNamespace())
                .map(namespace -> watchers.get(namespace.getCollectionName()))
                .ifPresent(watcher -> watcher.changed(requireNonNullElseGet(change.getFullDocument(), Document::new)));
    }

    private void sweep() {
        watchers.values().forEach(Watcher::sweep);
    }
}
