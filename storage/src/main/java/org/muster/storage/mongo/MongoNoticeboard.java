package org.muster.storage.mongo;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.mongodb.client.model.DeleteOneModel;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.UpdateOneModel;
import com.mongodb.client.model.UpdateOptions;
import com.mongodb.client.model.Updates;
import com.mongodb.client.model.WriteModel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.muster.storage.StorageException;
import org.muster.storage.nodes.Noticeboard;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One document for each node and subject. A node renews its notes while it lives, and readers pass over those that have
 * not been renewed. Only the database's clock is used, so the nodes' clocks need not agree.
 */
@SuppressWarnings("FutureReturnValueIgnored") // An exchange deals with its own failures.
final class MongoNoticeboard implements Noticeboard, Changes.Watcher, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(MongoNoticeboard.class);
    private static final Duration BETWEEN_RENEWALS = Duration.ofSeconds(3);
    private static final Duration LIFE = Duration.ofSeconds(10);

    /** Carets move with every key, so changes are gathered for a moment. */
    private static final Duration GATHERING = Duration.ofMillis(40);

    private static final Bson FRESH =
            Document.parse("{$expr: {$gt: ['$renewed', {$subtract: ['$$NOW', %d]}]}}".formatted(LIFE.toMillis()));

    private final Database database;
    private final Changes changes;
    private final Map<String, String> own = new ConcurrentHashMap<>();
    private final Set<String> unwritten = ConcurrentHashMap.newKeySet();
    private final List<BiConsumer<String, List<String>>> listeners = new CopyOnWriteArrayList<>();
    private final AtomicBoolean exchangeIsDue = new AtomicBoolean();
    private final ScheduledThreadPoolExecutor thread = new ScheduledThreadPoolExecutor(
            1, work -> new Thread(work, "muster-notes"), new ThreadPoolExecutor.DiscardPolicy());
    private Map<String, List<String>> others = Map.of();
    private long renewedAt = System.nanoTime();

    MongoNoticeboard(Database database, Changes changes) {
        this.database = database;
        this.changes = changes;
    }

    @Override
    public void post(String subject, String note) {
        String before = note.isEmpty() ? own.remove(subject) : own.put(subject, note);
        if (!note.equals(before == null ? "" : before)) {
            unwritten.add(subject);
            sweep();
        }
    }

    @Override
    public void listen(BiConsumer<String, List<String>> listener) {
        listeners.add(listener);
        changes.watch(Schema.NOTES, this);
    }

    @Override
    public void changed(Document inserted) {
        sweep();
    }

    @Override
    public void sweep() {
        if (exchangeIsDue.compareAndSet(false, true)) {
            thread.schedule(this::exchange, GATHERING.toMillis(), MILLISECONDS);
        }
    }

    /** Takes this node's notes down, if the database is there to be told. */
    @Override
    public void close() {
        List.copyOf(own.keySet()).forEach(subject -> post(subject, ""));
        thread.shutdown();
        try {
            thread.awaitTermination(BETWEEN_RENEWALS.toMillis(), MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void exchange() {
        exchangeIsDue.set(false);
        if (System.nanoTime() - renewedAt > BETWEEN_RENEWALS.toNanos()) {
            renewedAt = System.nanoTime();
            unwritten.addAll(own.keySet());
        }
        List<String> subjects = List.copyOf(unwritten);
        subjects.forEach(unwritten::remove);
        try {
            if (!subjects.isEmpty()) {
                List<WriteModel<Document>> writes =
                        subjects.stream().map(this::writeOf).toList();
                database.call(mongo -> mongo.execute(Schema.NOTES, notes -> notes.bulkWrite(writes)));
            }
            tell(readOthers());
        } catch (StorageException | IllegalStateException awayOrClosed) {
            LOG.debug("Notes will be exchanged at the next sweep", awayOrClosed);
            unwritten.addAll(subjects);
        }
    }

    private WriteModel<Document> writeOf(String subject) {
        Bson id = Filters.eq(new Document("node", database.node()).append("subject", subject));
        String note = own.get(subject);
        return note == null
                ? new DeleteOneModel<>(id)
                : new UpdateOneModel<>(
                        id,
                        Updates.combine(Updates.set("note", note), Updates.currentDate("renewed")),
                        new UpdateOptions().upsert(true));
    }

    /** Reads every note, along the index of ids, which keeps the nodes in a steady order. */
    private Map<String, List<String>> readOthers() {
        return database.call(mongo -> mongo.execute(Schema.NOTES, notes -> {
            Map<String, List<String>> found = new HashMap<>();
            notes.find(Filters.and(Filters.ne("_id.node", database.node()), FRESH))
                    .sort(new Document("_id", 1))
                    .forEach(note -> found.computeIfAbsent(
                                    note.get("_id", Document.class).getString("subject"), subject -> new ArrayList<>())
                            .add(note.getString("note")));
            return found;
        }));
    }

    private void tell(Map<String, List<String>> now) {
        Set<String> subjects = new HashSet<>(others.keySet());
        subjects.addAll(now.keySet());
        for (String subject : subjects) {
            List<String> notes = List.copyOf(now.getOrDefault(subject, List.of()));
            if (!notes.equals(others.get(subject))) {
                listeners.forEach(listener -> listener.accept(subject, notes));
            }
        }
        others = now;
    }
}
