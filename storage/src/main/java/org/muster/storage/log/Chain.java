package org.muster.storage.log;

import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.muster.storage.StorageException;

/** Checks that each of an incident's events names the hash of the one before it. */
public final class Chain {
    private static final int STRETCH = 2_000;

    private Chain() {}

    /** Each incident's head, once every event has been read and every chain checked. {@code place} names the log in a refusal. */
    public static Map<String, Head> verifiedHeads(EventLog log, String place) {
        Map<String, Head> heads = new TreeMap<>();
        for (String incident : log.incidents()) {
            heads.put(incident, log.head(incident));
            firstBreak(log, incident, STRETCH, Link::entry).ifPresent(position -> {
                throw new StorageException(
                        "In %s, the log of %s is broken at position %d: that event or the one before it was changed or removed."
                                .formatted(place, incident, position));
            });
        }
        return heads;
    }

    /** The first position whose link to the event before it is broken: one of the two was changed, or is missing. */
    public static OptionalLong firstBreak(EventLog log, String incident) {
        return firstBreak(log, incident, STRETCH, link -> {});
    }

    /** Each link stands on its own, so stretches of the log are checked side by side. */
    static OptionalLong firstBreak(EventLog log, String incident, int stretch, Consumer<Link> reader) {
        long last = log.lastPosition(incident);
        return LongStream.range(0, (last + stretch - 1) / stretch)
                .parallel()
                .flatMap(nth ->
                        breakWithin(log, incident, nth * stretch, Math.min(last, (nth + 1) * stretch), reader).stream())
                .findFirst();
    }

    private static OptionalLong breakWithin(
            EventLog log, String incident, long after, long upTo, Consumer<Link> reader) {
        byte[] opening = Link.opening(incident);
        long position = after + 1;
        String previous = log.lines(incident, after - 1, after, 1).stream()
                .map(Sha256::of)
                .findFirst()
                .orElse(Head.EMPTY.hash());
        for (byte[] line : log.scanLines(incident, after, upTo)) {
            Link link = Link.read(opening, line);
            if (link == null || link.position() != position || !link.previous().equals(previous)) {
                return OptionalLong.of(position);
            }
            reader.accept(link);
            previous = link.hash();
            position++;
        }
        return position > upTo ? OptionalLong.empty() : OptionalLong.of(position);
    }
}
