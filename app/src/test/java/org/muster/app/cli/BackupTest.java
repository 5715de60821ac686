package org.muster.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.muster.app.Scene;
import org.muster.app.TestServer;
import org.muster.domain.Story;
import org.muster.domain.form.Form;
import org.muster.storage.Logs;
import org.muster.storage.Storage;
import org.muster.storage.log.Chain;
import org.muster.storage.mongo.TestMongo;
import org.muster.storage.sqlite.SqliteStorage;
import tools.jackson.databind.node.ObjectNode;

class BackupTest {
    private static final int WRITERS = 3;
    private static final int MOST_COMMANDS_EACH = 5_000;

    @TempDir
    Path folder;

    private Path data;
    private Path backup;
    private Path restored;

    @BeforeEach
    void fillAFolder() {
        data = folder.resolve("100% #1 & more");
        backup = folder.resolve("it's.backup");
        restored = folder.resolve("restored");
        try (Storage storage = SqliteStorage.open(data)) {
            Logs.copy(Story.of(Form.FEMA), storage.log());
        }
    }

    private static void alter(Path database, String change) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + database.toUri());
                Statement sql = connection.createStatement()) {
            sql.execute("DROP TRIGGER events_are_never_deleted");
            sql.execute(change);
        }
    }

    @Test
    void a_backup_under_load_restores_to_a_log_that_verifies_and_holds_all_that_was_acknowledged_before() {
        Set<String> acknowledged = ConcurrentHashMap.newKeySet();
        AtomicBoolean enough = new AtomicBoolean();
        Set<String> before;
        Scene scene;
        try (TestServer server = new TestServer(SqliteStorage.open(data), TestServer.UNHURRIED)) {
            scene = server.staff().scene();
            scene.draft("a");
            List<CompletableFuture<Void>> writers = IntStream.range(0, WRITERS)
                    .mapToObj(writer -> CompletableFuture.runAsync(
                            () -> write(scene, acknowledged, enough), work -> new Thread(work).start()))
                    .toList();
            try {
                await().atMost(Duration.ofMinutes(1)).until(() -> acknowledged.size() >= 100);
                before = Set.copyOf(acknowledged);
                Invocation.of("backup", backup, "--data", data).success();
                assertThat(writers).noneMatch(CompletableFuture::isDone);
            } finally {
                enough.set(true);
                writers.forEach(CompletableFuture::join);
            }
        }

        Invocation.of("restore", backup, "--data", restored).success();

        try (Storage storage = SqliteStorage.open(restored)) {
            assertThat(Chain.firstBreak(storage.log(), scene.incident())).isEmpty();
            assertThat(storage.log().lastEventsOf(scene.incident(), before).keySet())
                    .isEqualTo(before);
            assertThat(storage.accounts().byUsername("resl")).isPresent();
        }
    }

    private static void write(Scene scene, Set<String> acknowledged, AtomicBoolean enough) {
        for (int i = 0; i < MOST_COMMANDS_EACH && !enough.get(); i++) {
            ObjectNode command = Scene.typing("a", 2, 0, "x");
            scene.plan(command);
            acknowledged.add(command.get("commandId").asString());
        }
    }

    @Test
    void nothing_is_ever_overwritten_and_nothing_is_left_lying() throws IOException {
        assertThat(Invocation.of("backup", backup, "--data", data).success()).contains("cedar: ");
        byte[] first = Files.readAllBytes(backup);

        assertThat(Invocation.of("backup", backup, "--data", data).failure()).contains("already exists");
        assertThat(Invocation.of("restore", backup, "--data", data).failure()).contains("is not empty");
        assertThat(backup).hasBinaryContent(first);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("100% #1 & more", "it's.backup");
    }

    @ParameterizedTest
    @CsvSource({
        "DELETE FROM events WHERE position = 2, broken at position 2",
        "DELETE FROM events WHERE position = 1, lost its first event",
        "PRAGMA user_version = 999, from a newer Muster"
    })
    void an_unsound_log_is_neither_backed_up_nor_restored(String change, String why) throws SQLException {
        Invocation.of("backup", backup, "--data", data).success();
        alter(backup, change);
        alter(data.resolve("muster.db"), change);

        assertThat(Invocation.of("restore", backup, "--data", restored).failure())
                .contains(why);
        assertThat(Invocation.of("backup", folder.resolve("second"), "--data", data)
                        .failure())
                .contains(why);
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 10, 20_000})
    void a_backup_that_was_cut_short_is_not_restored(int bytes) throws IOException {
        Invocation.of("backup", backup, "--data", data).success();
        Files.write(backup, Arrays.copyOf(Files.readAllBytes(backup), bytes));

        assertThat(Invocation.of("restore", backup, "--data", restored).failure())
                .contains(backup.toString());
        assertThat(restored).doesNotExist();
    }

    @Test
    void a_mistyped_path_is_named() {
        assertThat(Invocation.of("backup", backup, "--data", restored).failure())
                .contains("no data at");
        assertThat(Invocation.of("backup", restored.resolve("b"), "--data", data)
                        .failure())
                .contains("cannot write");
        assertThat(Invocation.of("restore", backup, "--data", restored).failure())
                .contains("no backup at");
    }

    @Test
    void a_folder_comes_back_from_mongodb_with_the_same_hashes() {
        try (TestMongo mongo = new TestMongo()) {
            String there = Invocation.of("migrate", "--to", "mongo", "--data", data, "--mongo", mongo.uri())
                    .success();
            String back = Invocation.of("migrate", "--to", "data", "--data", restored, "--mongo", mongo.uri())
                    .success();

            assertThat(back).isEqualTo(there).containsPattern("cedar: \\d+ events, verified up to hash \\w{64}");
            assertThat(Invocation.of("backup", backup, "--data", data, "--mongo", mongo.uri())
                            .failure())
                    .contains("works on a data folder");
        }
    }
}
