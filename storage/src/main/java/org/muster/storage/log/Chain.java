package org.muster.storage.log;

import java.util.OptionalLong;

/** Checks that each of an incident's events names the hash of the one before it. */
public final class Chain {
    private Chain() {}

    /** The first position whose link to the event before it is broken: one of the two was changed, or is missing. */
    public static OptionalLong firstBreak(EventLog log, String incident) {
        Head head = Head.EMPTY;
        for (Entry entry : log.scan(Scope.all(incident), 0, Long.MAX_VALUE)) {
            if (entry.position() != head.position() + 1
                    || !entry.previous().equals(head.hash())
                    || !entry.incident().equals(incident)) {
                return OptionalLong.of(head.position() + 1);
            }
            head = entry.asHead();
        }
        return OptionalLong.empty();
    }
}
