package org.muster.app.released;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A zip of what a release wrote, with what it answered to some reads. */
record Fixture(Path folder) {
    static final Path SOURCES = Path.of("src/test/resources/released");

    /** By path, the answers that a planner got. */
    static final String ANSWERS = "answers.json";

    /** By the token of an account, a field link or a display, the same for its holder. */
    static final String BEARERS = "bearers.json";

    static final String ARCHIVE = "archive.zip";

    static Fixture unpack(String name, Path folder) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(Fixture.class.getResourceAsStream("/released/" + name))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Files.copy(zip, folder.resolve(entry.getName()));
            }
        }
        return new Fixture(folder);
    }

    /** Packs these of the folder's files, unless a fixture has that name already. */
    void pack(String name, String... files) throws IOException {
        if (Files.exists(SOURCES.resolve(name))) {
            return;
        }
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(SOURCES.resolve(name)))) {
            for (String file : files) {
                zip.putNextEntry(new ZipEntry(file));
                Files.copy(file(file), zip);
            }
        }
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    JsonNode read(String name) {
        return JsonMapper.shared().readTree(file(name));
    }

    void write(String name, JsonNode json) {
        JsonMapper.shared().writeValue(file(name), json);
    }
}
