package org.muster.storage.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;

/** Keys, databases, backups and archives are for their owner alone, and take their name only once they are whole. */
public final class PrivateFiles {
    /** How the name of a draft ends. */
    public static final String UNFINISHED = ".unfinished";

    private PrivateFiles() {}

    /** Leaves the rights of a folder that is already there alone. */
    public static void createFolder(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            return;
        }
        Files.createDirectories(folder);
        if (isPosix(folder)) {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
    }

    /** A new, empty file. Like every temporary file, it is its owner's alone. */
    public static Path draftIn(Path folder) throws IOException {
        return Files.createTempFile(folder, "muster-", UNFINISHED);
    }

    /** Gives a draft its name, which must be free, and returns once both are on disk. */
    public static void publish(Path draft, Path target) throws IOException {
        try (FileChannel content = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            content.force(true);
        }
        Files.move(draft, target);
        syncFolder(requireNonNull(target.getParent()));
    }

    /** A new name is in its folder, which must reach the disk too. Only a POSIX system lets one be opened. */
    public static void syncFolder(Path folder) throws IOException {
        if (isPosix(folder)) {
            try (FileChannel names = FileChannel.open(folder)) {
                names.force(true);
            }
        }
    }

    private static boolean isPosix(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix");
    }
}
