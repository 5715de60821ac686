package org.muster.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.muster.app.server.CannotStart;
import org.muster.storage.Storage;
import org.muster.storage.mongo.MongoStorage;
import org.muster.storage.sqlite.SqliteStorage;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;

/** Where the data is. */
final class StorageOptions {
    @Option(names = "--data", paramLabel = "DIR", description = "The data folder.")
    private Path data = Path.of("muster-data");

    // Its default is not shown in the help, since MUSTER_MONGO may hold a password.
    @Option(
            names = "--mongo",
            paramLabel = "URI",
            showDefaultValue = Visibility.NEVER,
            description = "Keeps everything in this MongoDB database instead, such as mongodb://host/muster.")
    private @Nullable String mongo;

    /** Opens the store, making an empty one if there is none. */
    Storage open() {
        return mongo == null ? SqliteStorage.open(data) : MongoStorage.open(mongo);
    }

    /** Opens the store for a command that would make no sense on a new one, as after a mistyped path. */
    Storage openExisting() {
        return mongo == null ? openExistingFolder() : MongoStorage.openExisting(mongo);
    }

    Storage openExistingFolder() {
        if (!Files.isDirectory(data)) {
            throw new CannotStart("There is no data folder at " + data.toAbsolutePath() + "; name it with --data.");
        }
        return SqliteStorage.open(data);
    }

    Path folder() {
        return data;
    }

    /** For a command that must not seem to have served a database that it never touched. */
    Path folderAlone() {
        if (mongo != null) {
            throw new CannotStart("This works on a data folder; for MongoDB, use its own tools or migrate.");
        }
        return data;
    }

    Optional<String> mongo() {
        return Optional.ofNullable(mongo);
    }
}
