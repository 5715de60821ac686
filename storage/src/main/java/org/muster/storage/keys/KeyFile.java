package org.muster.storage.keys;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.muster.storage.StorageException;
import org.muster.storage.files.PrivateFiles;

/** The file that holds the server's key. It is made once, for its owner alone, and never replaced. */
public final class KeyFile {
    /** Its name in the data folder, unless the operator keeps it elsewhere. */
    public static final String NAME = "muster.key";

    private static final int MOST_BYTES = 16_384;

    private KeyFile() {}

    public static ServerKey read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return ServerKey.fromPem(new String(in.readNBytes(MOST_BYTES), US_ASCII))
                    .orElseThrow(
                            () -> new StorageException(
                                    file.toAbsolutePath()
                                            + " is not an Ed25519 private key in PEM; put back a copy, or name another with --key-file."));
        } catch (NoSuchFileException e) {
            throw new StorageException(
                    "There is no key at " + file.toAbsolutePath()
                            + "; name it with --key-file, or serve once to make one.",
                    e);
        } catch (IOException e) {
            throw new StorageException(
                    "Muster cannot read the key file " + file.toAbsolutePath() + "; check its permissions.", e);
        }
    }

    /** Nodes that start at the same moment with the same new file all get the same key. */
    public static ServerKey readOrCreate(Path file) {
        if (!Files.exists(file)) {
            try {
                create(file.toAbsolutePath());
            } catch (IOException e) {
                throw new StorageException(
                        "Muster cannot write the key file " + file.toAbsolutePath()
                                + "; check its folder's permissions, or name another with --key-file.",
                        e);
            }
        }
        return read(file);
    }

    private static void create(Path file) throws IOException {
        Path folder = requireNonNull(file.getParent());
        PrivateFiles.createFolder(folder);
        Path draft = PrivateFiles.draftIn(folder);
        try {
            Files.writeString(draft, ServerKey.generate().pem(), StandardOpenOption.SYNC);
            name(draft, file);
            PrivateFiles.syncFolder(folder);
        } catch (FileAlreadyExistsException anotherNodeCameFirst) {
            // Its key is the one that counts.
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** A link is made only if its name is free, in one step. A move looks first, so it is for disks that have no links. */
    private static void name(Path draft, Path file) throws IOException {
        try {
            Files.createLink(file, draft);
        } catch (UnsupportedOperationException | FileSystemException takenOrNoLinks) {
            Files.move(draft, file);
        }
    }
}
