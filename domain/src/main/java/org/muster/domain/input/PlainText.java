package org.muster.domain.input;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.muster.domain.refusal.Reason;

/** Text that survives UTF-8, a screen and a printer: whole characters, and no controls but tab and LF. */
public final class PlainText {
    private static final Pattern UNSEEN = Pattern.compile("\\p{Cf}");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern GAP = Pattern.compile("[\\p{Z}\\p{Cc}]+");

    private PlainText() {}

    public static String checked(Object field, String text) {
        text.codePoints().filter(PlainText::isForbidden).findFirst().ifPresent(character -> {
            throw Reason.INVALID_CHARACTER.refuse("U+%04X".formatted(character), field);
        });
        return text;
    }

    /** Whether nothing would show on paper. Unlike {@link String#isBlank}, this knows no-break and zero-width spaces. */
    public static boolean isBlank(String text) {
        return text.codePoints().allMatch(PlainText::isInvisible);
    }

    /** A form of the text that is the same whatever its case and spacing. */
    public static String folded(String text) {
        StringBuilder visible = new StringBuilder();
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC);
        for (int at = 0; at < plain.length(); at = plain.offsetByCodePoints(at, 1)) {
            int character = plain.codePointAt(at);
            if (!isInvisible(character)) {
                visible.appendCodePoint(character);
            }
        }
        return visible.toString().toUpperCase(Locale.ROOT);
    }

    /** In lower case and without accents, so that one word list serves however a word was typed. */
    public static String unaccented(String text) {
        String decomposed = Normalizer.normalize(text, Normalizer.Form.NFKD);
        boolean ascii = decomposed.chars().allMatch(character -> character < 0x80);
        return (ascii ? decomposed : ACCENT.matcher(decomposed).replaceAll("")).toLowerCase(Locale.ROOT);
    }

    /** At most so many whole characters, and an ellipsis if there were more. */
    public static String shortened(String text, int characters) {
        return text.codePointCount(0, text.length()) <= characters
                ? text
                : text.substring(0, text.offsetByCodePoints(0, characters)) + "…";
    }

    /** Whether two texts have the same words, however wide the gaps and however their accents are composed. */
    public static boolean readAlike(String one, String other) {
        return one.equals(other) || words(one).equals(words(other));
    }

    /** The text with one space for each gap, and nothing that is not seen. */
    public static String words(String text) {
        String seen = Normalizer.normalize(UNSEEN.matcher(text).replaceAll(""), Normalizer.Form.NFC);
        return GAP.matcher(seen).replaceAll(" ").strip();
    }

    private static boolean isInvisible(int character) {
        return Character.isWhitespace(character)
                || Character.isSpaceChar(character)
                || Character.getType(character) == Character.FORMAT;
    }

    private static boolean isForbidden(int character) {
        return (character < ' ' && character != '\t' && character != '\n')
                || Character.getType(character) == Character.SURROGATE;
    }
}
