package org.muster.storage.mongo;

import com.mongodb.ClientSessionOptions;
import com.mongodb.ErrorCategory;
import com.mongodb.MongoCommandException;
import com.mongodb.MongoException;
import com.mongodb.MongoNodeIsRecoveringException;
import com.mongodb.MongoNotPrimaryException;
import com.mongodb.MongoSecurityException;
import com.mongodb.MongoSocketException;
import com.mongodb.MongoTimeoutException;
import com.mongodb.MongoWriteConcernException;
import com.mongodb.MongoWriteException;
import com.mongodb.client.ClientSession;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.connection.ServerDescription;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.bson.BsonTimestamp;
import org.bson.Document;
import org.jspecify.annotations.Nullable;
import org.muster.storage.StorageException;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.data.mongodb.core.MongoOperations;
import org.springframework.data.mongodb.core.MongoTemplate;
import org.springframework.data.mongodb.core.convert.DefaultMongoTypeMapper;
import org.springframework.data.mongodb.core.convert.MappingMongoConverter;

/**
 * This node's way to the database. A new primary's majority view can trail the old one's for a moment, so each call
 * names the latest time that this node has seen, and the server answers from no earlier.
 */
final class Database implements AutoCloseable {
    private static final int UNAUTHORIZED = 13;
    private static final ClientSessionOptions CAUSAL =
            ClientSessionOptions.builder().causallyConsistent(true).build();

    private final String node = UUID.randomUUID().toString();
    private final Connection connection;
    private final MongoClient client;
    private final MongoTemplate template;
    private final AtomicReference<@Nullable BsonTimestamp> seen = new AtomicReference<>();

    Database(Connection connection) {
        this.connection = connection;
        this.client = MongoClients.create(connection.settings());
        this.template = new MongoTemplate(client, connection.database());
        // Java's class names are no part of the stored format.
        ((MappingMongoConverter) template.getConverter()).setTypeMapper(new DefaultMongoTypeMapper(null));
    }

    /** This process among those that share the database. */
    String node() {
        return node;
    }

    <T> T call(Function<MongoOperations, T> work) {
        return inSession(session -> work.apply(template.withSession(session)));
    }

    /** For what every edit does: Spring Data's proxies and mapping would cost as much again as the round trip. */
    <T> T direct(String collection, BiFunction<ClientSession, MongoCollection<Document>, T> work) {
        return inSession(session ->
                work.apply(session, client.getDatabase(connection.database()).getCollection(collection)));
    }

    /** Empty if a unique index refused the write. */
    <T> Optional<T> unlessDuplicate(Function<MongoOperations, T> write) {
        return orDuplicate(() -> call(write));
    }

    /** False if a unique index refused it. */
    boolean insert(String collection, Document document) {
        return orDuplicate(() -> direct(collection, (session, all) -> all.insertOne(session, document)))
                .isPresent();
    }

    /** Only for a time that a majority holds: reads would wait for any other. A standalone server has no times. */
    void saw(@Nullable BsonTimestamp time) {
        if (time != null) {
            seen.updateAndGet(latest -> latest == null || latest.compareTo(time) < 0 ? time : latest);
        }
    }

    boolean isStandalone() {
        return client.getClusterDescription().getServerDescriptions().stream()
                .anyMatch(ServerDescription::isStandAlone);
    }

    /** For a change stream, which outlives any one call. */
    MongoDatabase unbound() {
        return template.getDb();
    }

    StorageException noMajority() {
        return new StorageException(sentence("has not confirmed a write on a majority of its members"));
    }

    @Override
    public void close() {
        client.close();
    }

    @Override
    public String toString() {
        return "MongoDB at " + connection;
    }

    private <T> T inSession(Function<ClientSession, T> work) {
        try (ClientSession session = client.startSession(CAUSAL)) {
            session.advanceOperationTime(seen.get());
            T result = work.apply(session);
            saw(session.getOperationTime());
            return result;
        } catch (DataAccessException | MongoException e) {
            throw failure(e);
        }
    }

    private static <T> Optional<T> orDuplicate(Supplier<T> write) {
        try {
            return Optional.of(write.get());
        } catch (StorageException failure) {
            if (failure.getCause() instanceof DuplicateKeyException
                    || (failure.getCause() instanceof MongoWriteException refused
                            && refused.getError().getCategory() == ErrorCategory.DUPLICATE_KEY)) {
                return Optional.empty();
            }
            throw failure;
        }
    }

    private StorageException failure(RuntimeException failure) {
        Throwable cause = failure;
        while (!(cause instanceof MongoException) && cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof MongoWriteConcernException) {
            return noMajority();
        }
        return new StorageException(sentence(trouble(cause)), failure);
    }

    private static String trouble(Throwable cause) {
        if (cause instanceof MongoSecurityException) {
            return "refused the username or password in its address";
        }
        boolean away = cause instanceof MongoTimeoutException
                || cause instanceof MongoSocketException
                || cause instanceof MongoNotPrimaryException
                || cause instanceof MongoNodeIsRecoveringException;
        if (away) {
            return "cannot be reached; check that it is running and has a primary";
        }
        if (cause instanceof MongoCommandException refusal) {
            // Its whole message would quote the server's answer as JSON.
            return refusal.getErrorCode() == UNAUTHORIZED
                    ? "needs a user with the role readWrite in its address"
                    : "cannot be used: " + refusal.getErrorMessage();
        }
        return "cannot be used: " + cause.getMessage();
    }

    private String sentence(String trouble) {
        return this + " " + trouble + ".";
    }
}
