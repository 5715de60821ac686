package org.muster.domain.phones;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Numbers with an area code, which their shape gives away. Whether such a number is in service does not matter. */
final class FullNumbers {
    private static final String COUNTRY =
            "(?:(?:\\+|00|011=?)(?:1|52(?:=?1)?|55)=?|(?:1|01|04[45]|52|55)(?:~|\\.|_?(?!_|\\d)))?";

    /** Brazil and Mexico's large cities: two digits of area code, then eight or nine. */
    private static final String EIGHT = "(?:9=?)?[1-9]\\d{3}=?\\d{4}";

    /** Such as "14 2200-0600" or "14 2026 0800", after a month. */
    private static final String NO_TIMES = "(?!" + Shapes.TIME + "=" + Shapes.TIME + ")";

    private static final Pattern NUMBER = Shapes.anyOf(
            "(?:\\+|00|011=?)?881[67]=?(?:\\d{4}=?\\d{4}|\\d{3}=?\\d{5})",
            COUNTRY + "\\(_?\\d{3}_?\\)=?\\d{3}=?\\d{2}=?\\d{2}",
            COUNTRY + "\\(_?0?\\d{2}_?\\)=?" + EIGHT,
            COUNTRY + "[2-9]\\d{2}(?:=|/)\\d{3}=?\\d{4}",
            COUNTRY + "[2-9]\\d{5}~\\d{4}",
            COUNTRY + "[2-9]\\d{2}=\\d{3}=\\d{2}=\\d{2}",
            COUNTRY + "(?<!\\b\\d{1,2}[/:])[1-9]{2}=" + NO_TIMES + EIGHT,
            "(?<!\\d_)(?:33|55|56|81)(?:=\\d{2}){4}(?!_\\d)",
            "0[38]00(?:=\\d{3}=|\\d{3})\\d{4}",
            "(?<!\\b\\d{2,3},)\\+?(?:1|52|521|55)?(?:[2-9]\\d{9}|[1-9]{2}(?:9\\d|[2-9])\\d{7})",
            "\\+[1-9](?:(?:_|~|_?\\(|\\)_?)?\\d){9,14}");

    private FullNumbers() {}

    static Stream<String> in(String text) {
        return NUMBER.matcher(text).results().map(MatchResult::group);
    }

    static String replace(String text, String replacement) {
        return NUMBER.matcher(text).replaceAll(replacement);
    }
}
