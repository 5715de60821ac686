package org.muster.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.muster.storage.StorageException;
import org.muster.storage.keys.KeyFile;
import org.muster.storage.keys.Keyring;
import org.muster.storage.keys.ServerKey;
import picocli.CommandLine.Option;

/** Where the key is. */
final class KeyOptions {
    @Option(
            names = "--key-file",
            paramLabel = "FILE",
            description =
                    "The key that signs checkpoints; muster.key in the data folder unless given. Nodes share one.")
    private @Nullable Path file;

    @Option(
            names = "--trusted-keys",
            paramLabel = "KEYS",
            description = "Fingerprints of former keys whose checkpoints count, with commas between.")
    private @Nullable String trusted;

    /** For a command that must not sign with, or judge by, a key that it has just made up. */
    Keyring openExisting(StorageOptions storage) {
        return ring(KeyFile.read(path(storage)));
    }

    /** Like {@link #open}, but a database's nodes have their key already, and another would be a stranger to them. */
    Keyring openShared(StorageOptions storage) {
        return file == null && storage.mongo().isPresent() ? openExisting(storage) : open(storage);
    }

    /** The key, which is made if there is none yet. */
    Keyring open(StorageOptions storage) {
        Path path = path(storage);
        if (file != null || storage.mongo().isEmpty() || Files.exists(path)) {
            return ring(KeyFile.readOrCreate(path));
        }
        // A node on MongoDB needs no folder for anything else, so the lack of one must not keep it from starting.
        try {
            ServerKey key = KeyFile.readOrCreate(path);
            System.err.println("Muster made its signing key at " + path.toAbsolutePath()
                    + ". Keep a copy, and give every node the same one with --key-file.");
            return ring(key);
        } catch (StorageException noFolder) {
            System.err.println(noFolder.getMessage() + " Until then it signs with a key that is lost when it stops.");
            return ring(ServerKey.generate());
        }
    }

    private Path path(StorageOptions storage) {
        return file == null ? storage.folder().resolve(KeyFile.NAME) : file;
    }

    private Keyring ring(ServerKey key) {
        return new Keyring(key, Fingerprints.of(trusted));
    }
}
