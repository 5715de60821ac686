package org.muster.domain.phones;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Phone numbers wherever they were typed, told apart from frequencies, times and grid references. */
public final class PhoneNumbers {
    /** Most contacts are just this, and every check of a period reads thousands of them. */
    private static final Pattern PLAINLY_FULL = Pattern.compile("(?:\\(\\d{2,3}\\) ?|\\d{3}-)\\d{3,5}-\\d{4}");

    private static final int FEWEST_DIGITS = 7;

    private PhoneNumbers() {}

    public static String replace(String text, String replacement) {
        return hasRunOfDigits(text) ? LocalNumbers.replace(FullNumbers.replace(text, replacement), replacement) : text;
    }

    public static Stream<String> in(String text) {
        return Stream.concat(FullNumbers.in(text), local(text));
    }

    /** The first number that cannot be dialled from a phone of another area. */
    public static Optional<String> withoutAreaCode(String text) {
        if (!hasRunOfDigits(text)
                || PLAINLY_FULL.matcher(text).matches()
                || LocalNumbers.in(text).findAny().isEmpty()) {
            return Optional.empty();
        }
        return local(text).findFirst();
    }

    /** Whether enough digits stand with no letter between them. It rules out most texts far faster than a pattern can. */
    private static boolean hasRunOfDigits(String text) {
        int digits = 0;
        for (int i = 0; i < text.length() && digits < FEWEST_DIGITS; i++) {
            char next = text.charAt(i);
            digits = Character.isLetter(next) ? 0 : Character.isDigit(next) ? digits + 1 : digits;
        }
        return digits == FEWEST_DIGITS;
    }

    private static Stream<String> local(String text) {
        return LocalNumbers.in(FullNumbers.replace(text, "***-****"));
    }
}
