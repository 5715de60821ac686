package org.muster.domain.phones;

import java.util.regex.Pattern;

/**
 * A notation for the shapes of numbers: a regular expression in which {@code ~} is a dash of any kind, {@code _} a
 * space of any kind, and {@code =} whatever parts two groups of digits.
 */
final class Shapes {
    /** A time of day in four digits. */
    static final String TIME = "(?:(?:[01]\\d|2[0-3])[0-5]\\d|2400)";

    private Shapes() {}

    /** Any of the shapes, where it is not part of a longer number or of a decimal fraction. */
    static Pattern anyOf(String... shapes) {
        return compile("(?<!\\d)(?<!\\d\\.)(?:" + String.join("|", shapes) + ")(?!\\.?\\d)");
    }

    static Pattern compile(String shape) {
        return Pattern.compile(
                shape.replace("=", "(?:_?~_?|_{1,2}|\\.)")
                        .replace("~", "[-\\u2010-\\u2015\\u2212]")
                        .replace("_", "\\h"),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }
}
