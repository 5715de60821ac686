package org.muster.storage.sqlite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.muster.domain.Story;
import org.muster.storage.Storage;
import org.muster.storage.StorageContract;
import org.muster.storage.StorageException;
import org.muster.storage.log.Chain;

class SqliteStorageTest extends StorageContract {
    @TempDir
    Path temporary;

    /** A name that would break a careless JDBC URL. */
    private Path folder() {
        return temporary.resolve("Año 100% #1 & more");
    }

    @Override
    protected Storage open() {
        return SqliteStorage.open(folder());
    }

    private void sql(String... statements) throws SQLException {
        try (Connection connection = DriverManager.getConnection(
                        "jdbc:sqlite:" + folder().resolve("muster.db").toUri());
                Statement statement = connection.createStatement()) {
            for (String each : statements) {
                statement.execute(each);
            }
        }
    }

    @Test
    void every_commit_is_synced_to_the_write_ahead_log() {
        try (Database database = new Database(temporary.resolve("other.db"))) {
            List<String> modes = database.read(jdbc -> Stream.of("journal_mode", "synchronous")
                    .map(pragma -> jdbc.queryForObject("PRAGMA " + pragma, String.class))
                    .toList());
            assertThat(modes).containsExactly("wal", "2");
        }
    }

    @Test
    void a_folder_in_use_is_refused() {
        assertThatThrownBy(this::open)
                .isInstanceOf(StorageException.class)
                .hasMessageContaining("Another Muster is using");
    }

    @Test
    void a_folder_from_a_newer_release_is_refused() throws SQLException {
        sql("PRAGMA user_version = 999");
        storage.close();

        assertThatThrownBy(this::open).isInstanceOf(StorageException.class).hasMessageContaining("newer Muster");
    }

    @Test
    void a_file_in_the_place_of_the_folder_or_of_the_database_is_named() throws IOException {
        Path file = Files.writeString(temporary.resolve("muster.db"), "This is a letter, not a database. ".repeat(99));

        assertThatThrownBy(() -> SqliteStorage.open(file))
                .isInstanceOf(StorageException.class)
                .hasMessageContaining("cannot write to the data folder");
        assertThatThrownBy(() -> SqliteStorage.open(temporary))
                .isInstanceOf(StorageException.class)
                .hasMessageContaining("not a database");
    }

    @Test
    void the_database_itself_refuses_to_change_an_event() {
        log.append(entries);

        assertThatThrownBy(() -> sql("DELETE FROM events")).hasMessageContaining("never deleted");
        assertThatThrownBy(() -> sql("UPDATE events SET time = 0")).hasMessageContaining("never changed");
    }

    @Test
    void an_altered_event_breaks_the_chain() throws SQLException {
        log.append(entries);
        sql(
                "DROP TRIGGER events_are_never_changed",
                "UPDATE events SET line = CAST(replace(CAST(line AS TEXT), 'Ada', 'Eve') AS BLOB) WHERE position = 4");

        assertThat(Chain.firstBreak(log, Story.INCIDENT)).hasValue(5);
    }

    @Test
    void a_missing_event_breaks_the_chain() throws SQLException {
        log.append(entries);
        sql("DROP TRIGGER events_are_never_deleted", "DELETE FROM events WHERE position = 4");

        assertThat(Chain.firstBreak(log, Story.INCIDENT)).hasValue(4);
    }
}
