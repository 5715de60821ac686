package org.muster.storage.log;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/** Each incident's events, numbered from 1 with no gap. Any method may throw {@link StorageException}. */
public interface EventLog {
    /**
     * Writes consecutive entries of one incident, all or none, and returns once they are on disk.
     *
     * @throws PositionTaken if the log already has the first one's position
     */
    void append(List<Entry> entries);

    /** The first entries past position {@code after} and no further than {@code upTo}, oldest first. */
    List<Entry> read(Scope scope, long after, long upTo, int limit);

    /** The last entries before a position, newest first. */
    List<Entry> readBack(Scope scope, long before, int limit);

    /** Like {@link #read} on the whole incident, but the lines as they are stored, whatever they hold. */
    List<byte[]> lines(String incident, long after, long upTo, int limit);

    /** For each of these commands that took effect, its last event. */
    Map<String, Entry> lastEventsOf(String incident, Collection<String> commandIds);

    /** The incident's last position, or 0. */
    long lastPosition(String incident);

    /** The last position at or before a time, or 0. */
    long positionAt(String incident, Instant time);

    List<String> incidents();

    /**
     * Tells the listener of every event, whichever node wrote it, once it is on disk. A notice holds consecutive events
     * of one incident; notices may come out of order, and an event may come twice. The listener must not block or throw.
     */
    void listen(Consumer<List<Entry>> listener);

    default Head head(String incident) {
        return readBack(Scope.all(incident), Long.MAX_VALUE, 1).stream()
                .findFirst()
                .map(Entry::asHead)
                .orElse(Head.EMPTY);
    }

    default Entry entryAt(String incident, long position) {
        return read(Scope.all(incident), position - 1, position, 1).get(0);
    }

    /** Like {@link #lines} with no limit, but lazy. Past a gap in the log it may repeat lines, so stop at the first. */
    default Iterable<byte[]> scanLines(String incident, long after, long upTo) {
        int page = 500;
        return () -> LongStream.iterate(after, from -> from < upTo, from -> from + page)
                .mapToObj(from -> lines(incident, from, upTo, page))
                .takeWhile(lines -> !lines.isEmpty())
                .flatMap(List::stream)
                .iterator();
    }

    /** Like {@link #read} with no limit, but lazy: it holds one page at a time. */
    default Iterable<Entry> scan(Scope scope, long after, long upTo) {
        return () -> new Scan(this, scope, after, upTo);
    }
}
