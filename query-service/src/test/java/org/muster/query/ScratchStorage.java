package org.muster.query;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.muster.storage.Storage;
import org.muster.storage.sqlite.SqliteStorage;
import org.springframework.util.FileSystemUtils;

/** A real SQLite store for the length of one piece of work, for property tests, which have no temporary folder. */
public final class ScratchStorage {
    private ScratchStorage() {}

    public static void use(Consumer<Storage> work) throws IOException {
        Path folder = Files.createTempDirectory("muster-test");
        try (Storage storage = SqliteStorage.open(folder)) {
            work.accept(storage);
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }
}
