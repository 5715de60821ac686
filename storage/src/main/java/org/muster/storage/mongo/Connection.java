package org.muster.storage.mongo;

import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import com.mongodb.ConnectionString;
import com.mongodb.MongoClientSettings;
import com.mongodb.MongoException;
import com.mongodb.ReadConcern;
import com.mongodb.ReadPreference;
import com.mongodb.WriteConcern;
import java.util.Optional;
import org.muster.storage.StorageException;

/** A connection string, read. It may shorten or lengthen the waits, but cannot weaken reads or writes. */
record Connection(MongoClientSettings settings, String database, String hosts) {
    private static final int SECONDS_TO_FIND_A_PRIMARY = 3;
    private static final long MILLIS_TO_REACH_A_MAJORITY = 5_000;

    /** Longer than the wait for a majority, so that the server's own answer comes first. */
    private static final int SECONDS_TO_ANSWER = 8;

    static Connection of(String uri) {
        try {
            ConnectionString given = new ConnectionString(uri);
            return new Connection(
                    settings(given),
                    requireNonNullElse(given.getDatabase(), "muster"),
                    String.join(",", given.getHosts()));
        } catch (IllegalArgumentException | MongoException unreadable) {
            // The driver's message is left out, as it can quote a part of the password.
            throw new StorageException(
                    "The MongoDB address cannot be used; it should be like mongodb://user:password@host:27017/muster,"
                            + " with any of : / ? # [ ] @ % in the password percent-encoded.");
        }
    }

    private static MongoClientSettings settings(ConnectionString given) {
        long majorityWait = Optional.ofNullable(given.getWriteConcern())
                .map(concern -> concern.getWTimeout(MILLISECONDS))
                .map(Integer::longValue)
                .orElse(MILLIS_TO_REACH_A_MAJORITY);
        return MongoClientSettings.builder()
                .applicationName("Muster")
                .applyToClusterSettings(cluster -> cluster.serverSelectionTimeout(SECONDS_TO_FIND_A_PRIMARY, SECONDS))
                .applyToConnectionPoolSettings(pool -> pool.maxWaitTime(SECONDS_TO_FIND_A_PRIMARY, SECONDS))
                .applyToSocketSettings(socket -> socket.connectTimeout(SECONDS_TO_FIND_A_PRIMARY, SECONDS)
                        .readTimeout(SECONDS_TO_ANSWER, SECONDS))
                .applyConnectionString(given)
                .readPreference(ReadPreference.primary())
                .readConcern(ReadConcern.MAJORITY)
                .writeConcern(WriteConcern.MAJORITY.withJournal(true).withWTimeout(majorityWait, MILLISECONDS))
                .build();
    }

    @Override
    public String toString() {
        return hosts + "/" + database;
    }
}
