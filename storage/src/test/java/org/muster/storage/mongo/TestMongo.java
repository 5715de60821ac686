package org.muster.storage.mongo;

import com.mongodb.ConnectionString;
import com.mongodb.WriteConcern;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.MongoDatabase;
import java.util.UUID;
import java.util.function.Function;
import org.muster.storage.Storage;

/**
 * A new, empty database on the MongoDB that all tests share: the one at MUSTER_TEST_MONGO_URI, or else a replica set
 * that is started on first use. Closing drops the database.
 */
public final class TestMongo implements AutoCloseable {
    private static Mongod shared;

    private final String uri =
            uriOf("muster_test_" + UUID.randomUUID().toString().replace("-", ""));

    public String uri() {
        return uri;
    }

    /** One more node's hold on the database. */
    public Storage open() {
        return MongoStorage.open(uri);
    }

    /** Works on the database behind Muster's back. */
    public <T> T directly(Function<MongoDatabase, T> work) {
        try (MongoClient client = MongoClients.create(uri)) {
            return work.apply(client.getDatabase(new ConnectionString(uri).getDatabase())
                    .withWriteConcern(WriteConcern.MAJORITY));
        }
    }

    @Override
    public void close() {
        directly(database -> {
            database.drop();
            return database;
        });
    }

    private static synchronized String uriOf(String database) {
        String given = System.getenv("MUSTER_TEST_MONGO_URI");
        if (given != null && !given.isEmpty()) {
            return given.replaceFirst("^([^/]+//[^/?]+)[^?]*", "$1/" + database);
        }
        if (shared == null) {
            shared = Mongod.replicaSet();
        }
        // A busy test machine can be slower than any database that is fit for service.
        return shared.uri(database, "?serverSelectionTimeoutMS=30000&socketTimeoutMS=60000&wtimeoutMS=50000");
    }
}
