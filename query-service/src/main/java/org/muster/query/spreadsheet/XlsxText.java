package org.muster.query.spreadsheet;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Text as a workbook's cells hold it, such that an import gives it back. */
final class XlsxText {
    /** A cell holds 32,767 characters. A longer text goes on in the cell beneath, after this sign. */
    private static final int PIECE = 32_000;

    private static final String CONTINUED = "⤵";

    /** What an import takes for another program's guard against formulas, and would take off. */
    private static final Pattern LIKE_A_GUARD = Pattern.compile("'['\\s]*+[=+@-]|=\"[^\"]*+\"\\z");

    /** What XML cannot hold, and what would be taken for the escape that stands for it. */
    private static final Pattern UNFIT =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

    private XlsxText() {}

    /** None for an empty text, and nearly always one. */
    static List<String> pieces(String text) {
        String rest = LIKE_A_GUARD.matcher(text).lookingAt() ? "'" + text : text;
        List<String> pieces = new ArrayList<>();
        while (!rest.isEmpty()) {
            int end = Math.min(rest.length(), PIECE);
            end += Character.isHighSurrogate(rest.charAt(end - 1)) && end < rest.length() ? 1 : 0;
            pieces.add(escaped(rest.substring(0, end)) + (end < rest.length() ? CONTINUED : ""));
            rest = rest.substring(end);
        }
        return pieces;
    }

    private static String escaped(String text) {
        return UNFIT.matcher(text)
                .replaceAll(unfit -> "_x%04X_".formatted((int) unfit.group().charAt(0)));
    }
}
