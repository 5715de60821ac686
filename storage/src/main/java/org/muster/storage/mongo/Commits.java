package org.muster.storage.mongo;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.bson.BsonBinaryReader;
import org.bson.BsonBinaryWriter;
import org.bson.Document;
import org.bson.codecs.DecoderContext;
import org.bson.codecs.DocumentCodec;
import org.bson.codecs.EncoderContext;
import org.bson.io.BasicOutputBuffer;
import org.bson.types.ObjectId;
import org.muster.storage.StorageException;
import org.muster.storage.log.Entry;

/**
 * A commit as one document, whose insertion is therefore atomic. A small one holds its {@code events}. A large one has
 * {@code parts}, each of which is described like a commit and names the chunks that hold its events.
 */
final class Commits {
    private static final DocumentCodec BSON = new DocumentCodec();

    private final String node;
    private final Chunks chunks;

    Commits(Database database) {
        this.node = database.node();
        this.chunks = new Chunks(database, Schema.COMMIT_CHUNKS);
    }

    /** Writes the chunks, if any are needed, and returns the document whose insertion will commit the entries. */
    Document prepare(List<Entry> entries) {
        List<StoredEvent> events = entries.stream().map(StoredEvent::of).toList();
        Document commit = describe(events)
                .append("incident", entries.get(0).incident())
                .append("node", node)
                .append(
                        "commands",
                        events.stream().map(StoredEvent::command).distinct().toList());
        if (events.stream().mapToLong(StoredEvent::size).sum() <= Chunks.SIZE) {
            return withEvents(commit, events);
        }
        return commit.append(
                "parts", split(events).stream().map(this::writePart).toList());
    }

    /** Removes the chunks of a commit that will never be inserted. */
    void discard(Document commit) {
        chunks.remove(commit.getList("parts", Document.class, List.of()).stream()
                .flatMap(part -> part.getList("chunks", ObjectId.class).stream())
                .toList());
    }

    /** A commit's parts, in order. A small commit is its own only part. */
    static List<Document> partsOf(Document commit) {
        return commit.getList("parts", Document.class, List.of(commit));
    }

    List<StoredEvent> eventsOf(Document part) {
        Document holder = part.containsKey("chunks") ? readPart(part) : part;
        return holder.getList("events", Document.class).stream()
                .map(StoredEvent::of)
                .toList();
    }

    private static Document describe(List<StoredEvent> events) {
        return new Document("first", events.get(0).position())
                .append("last", events.get(events.size() - 1).position())
                .append("time", events.get(0).time())
                .append(
                        "scopes",
                        events.stream()
                                .flatMap(event -> event.scopes().stream())
                                .distinct()
                                .toList());
    }

    private static Document withEvents(Document holder, List<StoredEvent> events) {
        return holder.append(
                "events", events.stream().map(StoredEvent::document).toList());
    }

    /** Runs of events that fit a chunk. An event that is larger than a chunk is a run of its own. */
    private static List<List<StoredEvent>> split(List<StoredEvent> events) {
        List<List<StoredEvent>> runs = new ArrayList<>();
        long room = 0;
        for (StoredEvent event : events) {
            if (event.size() > room) {
                runs.add(new ArrayList<>());
                room = Chunks.SIZE;
            }
            runs.get(runs.size() - 1).add(event);
            room -= event.size();
        }
        return runs;
    }

    private Document writePart(List<StoredEvent> events) {
        try (BasicOutputBuffer bytes = new BasicOutputBuffer();
                BsonBinaryWriter writer = new BsonBinaryWriter(bytes)) {
            BSON.encode(
                    writer,
                    withEvents(new Document(), events),
                    EncoderContext.builder().build());
            return describe(events).append("chunks", chunks.write(bytes.toByteArray()));
        }
    }

    private Document readPart(Document part) {
        byte[] bytes = chunks.read(part.getList("chunks", ObjectId.class))
                .orElseThrow(() -> new StorageException("Events %d to %d of a log are missing from the collection %s."
                        .formatted(part.getLong("first"), part.getLong("last"), Schema.COMMIT_CHUNKS)));
        try (BsonBinaryReader reader = new BsonBinaryReader(ByteBuffer.wrap(bytes))) {
            return BSON.decode(reader, DecoderContext.builder().build());
        }
    }
}
