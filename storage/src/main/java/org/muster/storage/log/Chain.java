package org.muster.storage.log;

import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.muster.storage.StorageException;

/** Checks that each of an incident's events names the hash of the one before it. */
public final class Chain {
    private Chain() {}

    /** Each incident's head, once every event has been read and every chain checked. {@code place} names the log in a refusal. */
    public static Map<String, Head> verifiedHeads(EventLog log, String place) {
        Map<String, Head> heads = new TreeMap<>();
        for (String incident : log.incidents()) {
            heads.put(incident, log.head(incident));
            firstBreak(log, incident, Link::entry).ifPresent(position -> {
                throw new StorageException(
                        "In %s, the log of %s is broken at position %d: that event or the one before it was changed or removed."
                                .formatted(place, incident, position));
            });
        }
        return heads;
    }

    /** The first position whose link to the event before it is broken: one of the two was changed, or is missing. */
    public static OptionalLong firstBreak(EventLog log, String incident) {
        return firstBreak(log, incident, link -> {});
    }

    private static OptionalLong firstBreak(EventLog log, String incident, Consumer<Link> reader) {
        byte[] opening = Link.opening(incident);
        long position = 1;
        String previous = Head.EMPTY.hash();
        for (byte[] line : log.scanLines(incident, 0, Long.MAX_VALUE)) {
            Link link = Link.read(opening, line);
            if (link == null || link.position() != position || !link.previous().equals(previous)) {
                return OptionalLong.of(position);
            }
            reader.accept(link);
            previous = link.hash();
            position++;
        }
        return OptionalLong.empty();
    }
}
