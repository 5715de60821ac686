package org.muster.storage.log;

import java.time.Instant;

/** The end of an incident's log: what the next event is chained to. */
public record Head(long position, String hash, Instant time) {
    public static final Head EMPTY = new Head(0, "0".repeat(64), Instant.EPOCH);
}
