package org.muster.command.imports;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.muster.domain.input.PlainText;

/** Evens out the ways in which the same words get typed. */
public final class Wording {
    private static final Pattern UNSEEN = Pattern.compile("[\\u200B\\u2060\\uFEFF\\u00AD]");
    private static final Pattern GAP = Pattern.compile("[\\p{Z}\\p{Cc}\\p{Cs}]+");
    private static final Pattern LINE_END = Pattern.compile("\\R");

    private static final Pattern UNFIT = Pattern.compile("[\\p{Cc}\\p{Cs}&&[^\\t\\n]]");
    private static final Pattern NOTHING = Pattern.compile("(?i)[^\\p{L}\\p{N}]*|n/?[ad]|tbd|asd|pd|none|null|unknown");
    private static final Pattern TOTAL =
            Pattern.compile("(?i)(grand |sub-?)?tota(l|ls|les|is)( gen?eral| personnel)?:?");
    private static final Pattern SCIENTIFIC = Pattern.compile("[+-]?[0-9][.,][0-9]{1,20}[eE][+-]?0?[0-5]");
    private static final int QUOTED_CHARACTERS = 80;

    private Wording() {}

    /** The text on one line, with single spaces and no control characters. */
    public static String tidy(String text) {
        if (isTidyLatin(text)) {
            return text;
        }
        String seen =
                UNSEEN.matcher(Normalizer.normalize(text, Normalizer.Form.NFC)).replaceAll("");
        return GAP.matcher(seen).replaceAll(" ").strip();
    }

    /** The same, but keeping the breaks between lines. */
    public static String tidyLines(String text) {
        if (isTidyLatin(text)) {
            return text;
        }
        return LINE_END.splitAsStream(text)
                .map(Wording::tidy)
                .collect(Collectors.joining("\n"))
                .strip();
    }

    /** The text with its spacing, but with LF line ends and no character that a list cannot hold. */
    public static String verbatim(String text) {
        String kept = UNFIT.matcher(LINE_END.matcher(text).replaceAll("\n")).replaceAll(" ");
        return PlainText.isBlank(kept) ? "" : kept.stripTrailing();
    }

    /** Whether a cell is only a dash, or a word such as N/A. */
    public static boolean saysNothing(String cell) {
        return NOTHING.matcher(cell).matches();
    }

    /** Whether a cell labels a row of sums. */
    public static boolean isTotal(String cell) {
        return TOTAL.matcher(cell).matches();
    }

    /** Tidy, and in plain digits if it is a number in wide ones or in scientific notation. */
    public static String tidyNumber(String text) {
        String tidy = tidy(text);
        String narrow = Normalizer.normalize(tidy, Normalizer.Form.NFKC);
        if (SCIENTIFIC.matcher(narrow).matches()) {
            return new BigDecimal(narrow.replace(',', '.')).stripTrailingZeros().toPlainString();
        }
        return narrow.matches("[0-9.,]+") ? narrow : tidy;
    }

    /** As much of a text as a message quotes. */
    public static String shortened(String text) {
        return PlainText.shortened(text, QUOTED_CHARACTERS);
    }

    /** Tidy, in lower case and without accents. */
    public static String plain(String text) {
        return PlainText.unaccented(tidy(text));
    }

    /** Nearly every cell of a large file is, and this spares it the patterns. */
    private static boolean isTidyLatin(String text) {
        char before = ' ';
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            boolean seen = (next > ' ' && next <= '~') || (next >= 'À' && next <= 'ÿ');
            if (!seen && (next != ' ' || before == ' ')) {
                return false;
            }
            before = next;
        }
        return before != ' ';
    }
}
