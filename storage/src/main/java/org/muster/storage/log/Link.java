package org.muster.storage.log;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.muster.domain.log.Event;

/**
 * What chains one line to its log. The envelope's fields have a fixed order and its ids need no escapes, so these are
 * read off the line's two ends. That is fast, and works for a type of event that this release has never heard of.
 */
public final class Link {
    private static final byte[] TYPE = ",\"type\":\"".getBytes(US_ASCII);
    private static final byte[] PREVIOUS = ",\"previous\":\"".getBytes(US_ASCII);
    private static final byte[] END = "\"}".getBytes(US_ASCII);
    private static final int HASH_DIGITS = 64;
    private static final int MOST_POSITION_DIGITS = 18;

    private final byte[] line;
    private final long position;
    private final int typeAt;
    private final String hash;

    private Link(byte[] line, long position, int typeAt) {
        this.line = line;
        this.position = position;
        this.typeAt = typeAt;
        this.hash = Sha256.of(line);
    }

    /** How every line of an incident begins. */
    public static byte[] opening(String incident) {
        return ("{\"incident\":\"" + incident + "\",\"position\":").getBytes(UTF_8);
    }

    /** Null if the line does not have the envelope's form. */
    public static @Nullable Link read(byte[] opening, byte[] line) {
        int previousAt = line.length - END.length - HASH_DIGITS - PREVIOUS.length;
        if (!has(line, 0, opening) || !has(line, previousAt, PREVIOUS) || !has(line, line.length - END.length, END)) {
            return null;
        }
        long position = 0;
        int at = opening.length;
        while (at < Math.min(previousAt, opening.length + MOST_POSITION_DIGITS) && line[at] >= '0' && line[at] <= '9') {
            position = position * 10 + (line[at++] - '0');
        }
        return has(line, at, TYPE) ? new Link(line, position, at + TYPE.length) : null;
    }

    public long position() {
        return position;
    }

    public String hash() {
        return hash;
    }

    public boolean is(Class<? extends Event> type) {
        String name = type.getSimpleName();
        int end = typeAt + name.length();
        return end < line.length && line[end] == '"' && name.equals(new String(line, typeAt, name.length(), US_ASCII));
    }

    /** The whole event, which costs many times as much to read. */
    public Entry entry() {
        return Entry.parse(line);
    }

    public String previous() {
        return new String(line, line.length - END.length - HASH_DIGITS, HASH_DIGITS, US_ASCII);
    }

    private static boolean has(byte[] line, int at, byte[] part) {
        int end = at + part.length;
        return at >= 0 && end <= line.length && Arrays.equals(line, at, end, part, 0, part.length);
    }
}
