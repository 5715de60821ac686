package org.muster.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.muster.storage.sqlite.SqliteStorage;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Each zip holds a data folder as a release left it, and what that release answered to some reads. Add one for each
 * new format, and never change one.
 */
class ReleasedFoldersTest {
    /** Lists that a later release may add to. */
    private static final Set<String> GROWING = Set.of("checks", "may");

    @ParameterizedTest
    @ValueSource(strings = "format-1.zip")
    void it_opens_gives_all_the_answers_that_it_gave_and_goes_on(String name, @TempDir Path folder) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(getClass().getResourceAsStream("/released/" + name))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Files.copy(zip, folder.resolve(entry.getName()));
            }
        }
        try (TestServer server = new TestServer(SqliteStorage.open(folder), TestServer.UNHURRIED)) {
            Api rosa = server.staff().nobody().signIn("rosa");

            JsonMapper.shared()
                    .readTree(folder.resolve("answers.json"))
                    .forEachEntry(
                            (path, old) -> assertKeeps(path, old, rosa.get(path).ok()));

            rosa.post(
                            "/api/incidents/cedar/commands",
                            Scene.on("a", "AssignResource", "row", "new", "identifier", "Tender 3"))
                    .ok();
            assertThat(rosa.get("/api/incidents/cedar/archive").status()).isEqualTo(200);
        }
    }

    private static void assertKeeps(String where, JsonNode old, JsonNode now) {
        if (old.isObject()) {
            old.forEachEntry((field, value) -> {
                if (GROWING.contains(field)) {
                    assertThat(now.path(field)).as(where + " " + field).containsAll(value);
                } else {
                    assertKeeps(where + " " + field, value, now.path(field));
                }
            });
        } else if (old.isArray()) {
            assertThat(now).as(where).hasSameSizeAs(old);
            IntStream.range(0, old.size())
                    .forEach(index -> assertKeeps(where + " " + index, old.get(index), now.get(index)));
        } else {
            assertThat(now.toString()).as(where).isEqualTo(old.toString());
        }
    }
}
