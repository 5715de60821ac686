package org.muster.app.released;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.muster.app.Api;
import org.muster.app.Jar;
import org.muster.storage.keys.KeyFile;
import org.muster.storage.mongo.TestMongo;
import tools.jackson.databind.JsonNode;

/**
 * Has the jar write a fixture under each of these names that has none yet. For a new format, raise its number here, run
 * {@code bench/junit FixtureWriter}, and name the new file in {@link ReleasedFormatsTest}.
 */
class FixtureWriter {
    private static final String FOLDER = "format-2.zip";
    private static final String ARCHIVE = "archive-1.zip";
    private static final String MONGO = "mongo-1.zip";

    @TempDir
    private Path folder;

    @Test
    void a_data_folder_and_an_archive() throws IOException {
        Fixture fixture = new Fixture(folder);
        JsonNode ofTheLog = play(fixture, Map.of());
        fixture.pack(FOLDER, "muster.db", KeyFile.NAME, Fixture.ANSWERS, Fixture.BEARERS);
        fixture.write(Fixture.ANSWERS, ofTheLog);
        fixture.pack(ARCHIVE, Fixture.ARCHIVE, Fixture.ANSWERS);
    }

    @Test
    void a_mongo_database() throws IOException {
        Fixture fixture = new Fixture(folder);
        try (TestMongo mongo = new TestMongo()) {
            play(fixture, Map.of("MUSTER_MONGO", mongo.uri()));
            Files.writeString(fixture.file(Dump.FILE), mongo.directly(Dump::of));
        }
        fixture.pack(MONGO, Dump.FILE, KeyFile.NAME, Fixture.ANSWERS, Fixture.BEARERS);
    }

    /** Returns the answers that follow from the log alone. */
    private JsonNode play(Fixture fixture, Map<String, String> storage) throws IOException {
        Map<String, String> environment = new HashMap<>(storage);
        environment.put("MUSTER_ADMIN_PASSWORD", Api.PASSWORD);
        try (Jar jar = new Jar(folder, environment, "serve", "--port", "0", "--data", ".")) {
            FixtureStory story = new FixtureStory(jar.address());
            story.play(fixture);
            JsonNode ofTheLog = story.answers("ofTheLog");
            jar.stop();
            return ofTheLog;
        }
    }
}
