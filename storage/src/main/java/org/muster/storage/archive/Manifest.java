package org.muster.storage.archive;

import java.time.Instant;
import java.util.List;

/** What an archive's signature covers: the end of the log, and every file but the manifest and that signature. */
public record Manifest(
        int format, String incident, String name, long position, String hash, Instant exported, List<Item> files) {
    static final int FORMAT = 1;

    /** One file, with its size and hash as unpacked. */
    public record Item(String path, long bytes, String sha256) {}
}
