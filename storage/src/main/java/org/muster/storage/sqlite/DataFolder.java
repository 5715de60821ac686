package org.muster.storage.sqlite;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.muster.storage.StorageException;
import org.muster.storage.files.PrivateFiles;

/** A data folder, held against other processes. The system frees the lock when the process ends, however it ends. */
final class DataFolder implements AutoCloseable {
    static final String DATABASE = "muster.db";
    static final String LOCK = "muster.lock";

    private final Path path;
    private final FileChannel lock;

    private DataFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    static DataFolder lock(Path folder) {
        Path path = folder.toAbsolutePath().normalize();
        try {
            PrivateFiles.createFolder(path);
            FileChannel channel =
                    FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (!tryLock(channel)) {
                channel.close();
                throw new StorageException(
                        "Another Muster is using the data folder " + path + "; stop it, or pick another with --data.");
            }
            return new DataFolder(path, channel);
        } catch (IOException e) {
            throw new StorageException(
                    "Muster cannot write to the data folder " + path
                            + "; check its permissions, or pick another with --data.",
                    e);
        }
    }

    Path database() {
        return path.resolve(DATABASE);
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }
}
