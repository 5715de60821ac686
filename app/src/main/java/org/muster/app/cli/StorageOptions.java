package org.muster.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.muster.app.server.CannotStart;
import org.muster.storage.Storage;
import org.muster.storage.sqlite.SqliteStorage;
import picocli.CommandLine.Option;

/** Where the data is. */
public final class StorageOptions {
    @Option(names = "--data", paramLabel = "DIR", description = "The data folder.")
    private Path data = Path.of("muster-data");

    /** Opens the store, making an empty one if there is none. */
    public Storage open() {
        return SqliteStorage.open(data);
    }

    /** Opens the store for a command that would make no sense on a new one, as after a mistyped path. */
    public Storage openExisting() {
        if (!Files.isDirectory(data)) {
            throw new CannotStart("There is no data folder at " + data.toAbsolutePath() + "; name it with --data.");
        }
        return open();
    }
}
