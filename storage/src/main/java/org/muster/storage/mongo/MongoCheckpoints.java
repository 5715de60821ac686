package org.muster.storage.mongo;

import static org.springframework.data.domain.Sort.Direction.ASC;
import static org.springframework.data.domain.Sort.Direction.DESC;
import static org.springframework.data.mongodb.core.query.Criteria.where;
import static org.springframework.data.mongodb.core.query.Query.query;

import com.mongodb.client.model.UpdateOneModel;
import com.mongodb.client.model.UpdateOptions;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.bson.Document;
import org.muster.storage.proof.Checkpoint;
import org.muster.storage.proof.CheckpointStore;
import org.muster.storage.proof.Occasion;
import org.springframework.data.domain.Sort;
import org.springframework.data.mongodb.core.query.Criteria;
import org.springframework.data.mongodb.core.query.Query;

final class MongoCheckpoints implements CheckpointStore {
    private final Database database;

    MongoCheckpoints(Database database) {
        this.database = database;
    }

    @Override
    public void add(List<Checkpoint> checkpoints) {
        if (!checkpoints.isEmpty()) {
            database.call(mongo -> mongo.execute(
                    Schema.CHECKPOINTS,
                    all -> all.bulkWrite(checkpoints.stream()
                            .map(MongoCheckpoints::unlessThere)
                            .toList())));
        }
    }

    @Override
    public List<Checkpoint> read(String incident, long position, String slot, int limit) {
        Criteria past = in(incident)
                .and("position")
                .gte(position)
                .orOperator(where("position").gt(position), where("slot").gt(slot));
        return find(query(past)
                .with(Sort.by(ASC, "position", "slot"))
                .withHint(Schema.BY_POSITION)
                .limit(limit));
    }

    @Override
    public List<Checkpoint> readBack(String incident, long upTo, int limit) {
        return find(query(in(incident).and("position").lte(upTo))
                .with(Sort.by(DESC, "position", "slot"))
                .withHint(Schema.BY_POSITION)
                .limit(limit));
    }

    @Override
    public Optional<Checkpoint> lastImport(String incident) {
        Query imports = query(in(incident).and("occasion").is(Occasion.IMPORT.toString()));
        return find(imports.with(Sort.by(DESC, "position"))
                        .withHint(Schema.BY_OCCASION)
                        .limit(1))
                .stream()
                .findFirst();
    }

    @Override
    public List<String> incidents() {
        return database
                .call(mongo -> mongo.findDistinct(new Query(), "incident", Schema.CHECKPOINTS, String.class))
                .stream()
                .sorted()
                .toList();
    }

    /** The filter is the whole of the unique index, so the server itself settles a race between two of these. */
    private static UpdateOneModel<Document> unlessThere(Checkpoint checkpoint) {
        Document place = new Document("incident", checkpoint.incident())
                .append("position", checkpoint.position())
                .append("slot", checkpoint.slot());
        Document rest = new Document("hash", checkpoint.hash())
                .append("time", checkpoint.time().toEpochMilli())
                .append("occasion", checkpoint.occasion().toString())
                .append("key", checkpoint.key())
                .append("signature", checkpoint.signature());
        return new UpdateOneModel<>(place, new Document("$setOnInsert", rest), new UpdateOptions().upsert(true));
    }

    private List<Checkpoint> find(Query query) {
        return database.call(mongo -> mongo.find(query, Document.class, Schema.CHECKPOINTS)).stream()
                .map(stored -> new Checkpoint(
                        stored.getString("incident"),
                        stored.getLong("position"),
                        stored.getString("hash"),
                        Instant.ofEpochMilli(stored.getLong("time")),
                        Occasion.spelt(stored.getString("occasion")),
                        stored.getString("key"),
                        stored.getString("signature")))
                .toList();
    }

    private static Criteria in(String incident) {
        return where("incident").is(incident);
    }
}
