package org.muster.storage.log;

import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.muster.storage.StorageException;

/** Checks that each of an incident's events names the hash of the one before it. */
public final class Chain {
    private Chain() {}

    /** Each incident's head, once every chain has been checked. {@code place} names the log in a refusal. */
    public static Map<String, Head> verifiedHeads(EventLog log, String place) {
        Map<String, Head> heads = new TreeMap<>();
        for (String incident : log.incidents()) {
            heads.put(incident, log.head(incident));
            firstBreak(log, incident).ifPresent(position -> {
                throw new StorageException(
                        "In %s, the log of %s is broken at position %d: that event or the one before it was changed or removed."
                                .formatted(place, incident, position));
            });
        }
        return heads;
    }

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
