package org.muster.storage.mongo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.IntStream;
import org.bson.Document;
import org.bson.types.Binary;
import org.junit.jupiter.api.AutoClose;
import org.muster.storage.Storage;
import org.muster.storage.proof.ProofContract;

class MongoProofTest extends ProofContract {
    @AutoClose
    private final TestMongo mongo = new TestMongo();

    @Override
    protected Storage open() {
        return mongo.open();
    }

    @Override
    protected void overwrite(List<String> lines) {
        List<Document> events = IntStream.range(0, lines.size())
                .mapToObj(i -> new StoredEvent(
                                i + 1,
                                0,
                                "c",
                                List.of(StoredEvent.ALL),
                                new Binary(lines.get(i).getBytes(UTF_8)))
                        .document())
                .toList();
        Document commit = new Document("incident", INCIDENT)
                .append("first", 1L)
                .append("last", (long) lines.size())
                .append("scopes", List.of(StoredEvent.ALL))
                .append("events", events);
        mongo.directly(database -> {
            database.getCollection(Schema.COMMITS).deleteMany(new Document());
            return events.isEmpty()
                    ? database
                    : database.getCollection(Schema.COMMITS).insertOne(commit);
        });
    }

    @Override
    protected void dropCheckpoints() {
        mongo.directly(database -> database.getCollection(Schema.CHECKPOINTS).deleteMany(new Document()));
    }
}
