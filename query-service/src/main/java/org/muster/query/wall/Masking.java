package org.muster.query.wall;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.muster.query.masking.PhoneMask;

/** How a wall hides phone numbers. */
enum Masking {
    NONE,
    NUMBERS,
    /** A draft is seen key by key, so a number is hidden from when it starts to look like one, and not only once whole. */
    WHILE_TYPED;

    /** Five digits or more that are no part of a decimal, such as a frequency; or digits in three dotted groups. */
    private static final Pattern BEGUN = Pattern.compile(
            "(?<!\\d)(?<!\\d[.,])\\d(?:[\\h()\\p{Pd}]{0,3}\\d){4,30}+(?![.,]\\d)|(?<!\\d)\\d{2,4}\\.\\d{3,5}\\.\\d{1,6}");

    private static final Pattern PLAINLY_NOT = Pattern.compile(
            "\\d{5}|[012]\\d[0-5]\\d\\h?\\p{Pd}\\h?[012]\\d[0-5]\\d|20\\d\\d-[01]\\d-[0-3]\\d(?: [012]\\d[0-5]\\d)?");

    String of(String text) {
        return switch (this) {
            case NONE -> text;
            case NUMBERS -> PhoneMask.apply(text);
            case WHILE_TYPED ->
                BEGUN.matcher(PhoneMask.apply(text))
                        .replaceAll(run -> Matcher.quoteReplacement(
                                PLAINLY_NOT.matcher(run.group()).matches() ? run.group() : PhoneMask.STARS));
        };
    }
}
