package org.muster.storage.archive;

import java.security.MessageDigest;
import java.util.HexFormat;
import org.muster.storage.log.Sha256;

/** Counts and hashes a file's bytes as they pass. */
final class Tap {
    private final MessageDigest digest = Sha256.digest();
    private long bytes;

    void take(byte[] buffer, int from, int count) {
        digest.update(buffer, from, count);
        bytes += count;
    }

    long bytes() {
        return bytes;
    }

    Manifest.Item item(String path) {
        return new Manifest.Item(path, bytes, HexFormat.of().formatHex(digest.digest()));
    }
}
