package org.muster.storage.mongo;

import static org.springframework.data.domain.Sort.Direction.ASC;
import static org.springframework.data.mongodb.core.query.Criteria.where;
import static org.springframework.data.mongodb.core.query.Query.query;

import java.time.Duration;
import org.bson.Document;
import org.muster.storage.StorageException;
import org.springframework.data.mongodb.core.MongoOperations;
import org.springframework.data.mongodb.core.index.Index;
import org.springframework.data.mongodb.core.query.Update;

/** The collections, their indexes and the stamp of their format. Nodes may set them up at the same moment. */
final class Schema {
    static final String COMMITS = "commits";
    static final String COMMIT_CHUNKS = "commitChunks";
    static final String CHECKPOINTS = "checkpoints";
    static final String VIEWS = "views";
    static final String VIEW_CHUNKS = "viewChunks";
    static final String ACCOUNTS = "accounts";
    static final String CREDENTIALS = "credentials";
    static final String GRANTS = "grants";
    static final String NOTES = "notes";
    static final String STAMPS = "stamps";

    static final String BY_POSITION = "by_position";
    static final String BY_SCOPE = "by_scope";
    static final String BY_COMMAND = "by_command";
    static final String BY_TIME = "by_time";
    static final String BY_OCCASION = "by_occasion";

    private static final int FORMAT = 1;
    private static final String STAMP = "format";

    private Schema() {}

    static boolean exists(Database database) {
        return database.call(Schema::format) > 0;
    }

    static void migrate(Database database) {
        database.call(mongo -> {
            int format = format(mongo);
            if (format > FORMAT) {
                throw new StorageException(
                        "%s has format %d, from a newer Muster; this one reads up to format %d, so upgrade it."
                                .formatted(database, format, FORMAT));
            }
            // At every start, since the chain is only as safe as its unique index, and a restore can leave that out.
            createIndexes(mongo);
            return mongo.upsert(query(where("_id").is(STAMP)), new Update().max("version", FORMAT), STAMPS);
        });
    }

    private static int format(MongoOperations mongo) {
        Document stamp = mongo.findById(STAMP, Document.class, STAMPS);
        return stamp == null ? 0 : stamp.get("version", Number.class).intValue();
    }

    private static void createIndexes(MongoOperations mongo) {
        mongo.indexOps(COMMITS)
                .createIndex(index(BY_POSITION, "incident", "first").unique());
        mongo.indexOps(COMMITS).createIndex(index(BY_SCOPE, "incident", "scopes", "last"));
        mongo.indexOps(COMMITS).createIndex(index(BY_COMMAND, "incident", "commands"));
        mongo.indexOps(COMMITS).createIndex(index(BY_TIME, "incident", "time", "first"));
        mongo.indexOps(CHECKPOINTS)
                .createIndex(index(BY_POSITION, "incident", "position", "slot").unique());
        mongo.indexOps(CHECKPOINTS).createIndex(index(BY_OCCASION, "incident", "occasion", "position"));
        mongo.indexOps(ACCOUNTS).createIndex(index("by_username", "key").unique());
        mongo.indexOps(ACCOUNTS)
                .createIndex(index("one_first", "first").unique().sparse());
        mongo.indexOps(CREDENTIALS).createIndex(index("by_account", "account", "created"));
        mongo.indexOps(CREDENTIALS).createIndex(index("by_expiry", "expires"));
        mongo.indexOps(GRANTS).createIndex(index("by_incident", "terms.incident", "expires"));
        mongo.indexOps(NOTES).createIndex(index("by_age", "renewed").expire(Duration.ofMinutes(1)));
    }

    private static Index index(String name, String... fields) {
        Index index = new Index().named(name);
        for (String field : fields) {
            index.on(field, ASC);
        }
        return index;
    }
}
