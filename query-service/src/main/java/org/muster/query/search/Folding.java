package org.muster.query.search;

import java.text.Normalizer;
import java.util.Map;

/** Takes away case and accents one character at a time, so that an offset in the folded text is one in the original. */
final class Folding {
    /** What Unicode does not take apart, but people type without its stroke or curl. */
    private static final Map<Character, Character> PLAIN = Map.of('ø', 'o', 'ł', 'l', 'đ', 'd', 'ı', 'i', '’', '\'');

    /** Latin, Greek and Cyrillic letters and the general punctuation all lie below this. */
    private static final char[] FOLDED = table(0x2100);

    private Folding() {}

    /** The text with each accented letter as one character, as {@link #fold} needs it. */
    static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    static String fold(String composed) {
        char[] text = composed.toCharArray();
        for (int i = 0; i < text.length; i++) {
            text[i] = text[i] < FOLDED.length ? FOLDED[text[i]] : text[i];
        }
        return new String(text);
    }

    private static char[] table(int size) {
        char[] table = new char[size];
        for (char character = 0; character < size; character++) {
            char base = Character.toLowerCase(Normalizer.normalize(String.valueOf(character), Normalizer.Form.NFD)
                    .charAt(0));
            table[character] = Character.isSpaceChar(base) ? ' ' : PLAIN.getOrDefault(base, base);
        }
        return table;
    }
}
