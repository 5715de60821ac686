package org.muster.app.proof;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;

/** Where uploaded archives wait. A server that is killed leaves its own behind, and each holds a whole incident. */
final class Spool {
    private static final String PREFIX = "muster-archive-";
    private static final String SUFFIX = ".zip";

    /** Other servers share the folder. After this long one of their files is abandoned, or open and safe to unlink. */
    private static final Duration UNTOUCHED = Duration.ofMinutes(10);

    private final Path folder;

    Spool(Path folder) {
        this.folder = folder;
        sweep();
    }

    /** An empty file, for the caller to delete. */
    Path newFile() throws IOException {
        sweep();
        return Files.createTempFile(folder, PREFIX, SUFFIX);
    }

    private void sweep() {
        long stale = Instant.now().minus(UNTOUCHED).toEpochMilli();
        File[] uploads = folder.toFile().listFiles((parent, name) -> name.startsWith(PREFIX) && name.endsWith(SUFFIX));
        for (File upload : uploads == null ? new File[0] : uploads) {
            if (upload.lastModified() < stale) {
                // Another user's cannot be deleted, and is none of this server's business.
                boolean unused = upload.delete();
            }
        }
    }
}
