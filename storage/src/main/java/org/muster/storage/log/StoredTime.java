package org.muster.storage.log;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;

/**
 * Reads a time. The two shapes that Muster writes are read off by their digits, since the general parser would take a
 * fifth of the time that a whole event does.
 */
public final class StoredTime {
    private static final String IN_SECONDS = "0000-00-00T00:00:00Z";
    private static final String IN_MILLIS = "0000-00-00T00:00:00.000Z";

    private StoredTime() {}

    /** The same as {@link Instant#parse}, and empty where that throws. */
    public static Optional<Instant> parse(String text) {
        try {
            boolean usual = (hasShape(text, IN_MILLIS) || hasShape(text, IN_SECONDS)) && !rollsOver(text);
            return Optional.of(usual ? fromDigits(text) : Instant.parse(text));
        } catch (DateTimeException noTime) {
            return Optional.empty();
        }
    }

    private static boolean hasShape(String text, String shape) {
        boolean alike = text.length() == shape.length();
        for (int i = 0; alike && i < shape.length(); i++) {
            char found = text.charAt(i);
            alike = (found >= '0' && found <= '9' ? '0' : found) == shape.charAt(i);
        }
        return alike;
    }

    /** ISO 8601 allows 24:00 and a leap second. */
    private static boolean rollsOver(String text) {
        return text.startsWith("24", 11) || text.startsWith("60", 17);
    }

    private static Instant fromDigits(String text) {
        int millis = text.length() == IN_MILLIS.length() ? number(text, 20, 3) : 0;
        return LocalDateTime.of(
                        number(text, 0, 4),
                        number(text, 5, 2),
                        number(text, 8, 2),
                        number(text, 11, 2),
                        number(text, 14, 2),
                        number(text, 17, 2),
                        millis * 1_000_000)
                .toInstant(ZoneOffset.UTC);
    }

    private static int number(String text, int from, int digits) {
        int number = 0;
        for (int i = from; i < from + digits; i++) {
            number = 10 * number + (text.charAt(i) - '0');
        }
        return number;
    }
}
