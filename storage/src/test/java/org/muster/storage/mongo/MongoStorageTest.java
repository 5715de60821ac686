package org.muster.storage.mongo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.mongodb.ReadConcern;
import com.mongodb.ReadPreference;
import org.bson.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.muster.storage.Storage;
import org.muster.storage.StorageContract;
import org.muster.storage.StorageException;

class MongoStorageTest extends StorageContract {
    @AutoClose
    private final TestMongo mongo = new TestMongo();

    @Override
    protected Storage open() {
        return mongo.open();
    }

    @Test
    void a_database_from_a_newer_release_is_refused() {
        mongo.directly(database -> database.getCollection(Schema.STAMPS)
                .updateOne(new Document(), Document.parse("{$set: {version: 999}}")));

        assertThatThrownBy(this::open).isInstanceOf(StorageException.class).hasMessageContaining("newer Muster");
    }

    @Test
    void a_commit_that_would_leave_a_gap_is_refused() {
        log.append(entries.subList(0, 3));

        assertThatThrownBy(() -> log.append(entries.subList(4, 6))).hasMessageContaining("ends at 3, not 4");
    }

    @Test
    void a_mistyped_database_is_not_set_up_by_a_command_that_needs_data() {
        try (TestMongo other = new TestMongo()) {
            assertThatThrownBy(() -> MongoStorage.openExisting(other.uri())).hasMessageContaining("holds nothing");
        }
        MongoStorage.openExisting(mongo.uri()).close();
    }

    @Test
    void an_address_cannot_weaken_reads_or_writes() {
        Connection connection =
                Connection.of("mongodb://db/?w=1&journal=false&readConcernLevel=local&readPreference=secondary");

        assertThat(connection.settings().getWriteConcern().asDocument().toJson())
                .isEqualTo("{\"w\": \"majority\", \"wtimeout\": 5000, \"j\": true}");
        assertThat(connection.settings().getReadConcern()).isEqualTo(ReadConcern.MAJORITY);
        assertThat(connection.settings().getReadPreference()).isEqualTo(ReadPreference.primary());
        assertThat(connection.database()).isEqualTo("muster");
    }
}
