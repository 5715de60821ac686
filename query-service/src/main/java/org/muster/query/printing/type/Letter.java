package org.muster.query.printing.type;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a line never breaks inside: a character, or the stand-in for one that cannot be printed.
 *
 * @param rise how far above the baseline it is set
 * @param standsFor the character that cannot be printed, or null
 */
record Letter(
        String shown,
        Face face,
        Style style,
        float width,
        float rise,
        @Nullable String standsFor) {
    static List<Letter> spell(Text text) {
        List<Letter> letters = new ArrayList<>();
        for (Text.Span span : text.spans()) {
            String words = Normalizer.normalize(span.words(), Normalizer.Form.NFC);
            int start = 0;
            while (start < words.length()) {
                int end = words.offsetByCodePoints(start, 1);
                while (end < words.length() && isAccent(words.codePointAt(end))) {
                    end = words.offsetByCodePoints(end, 1);
                }
                add(words.substring(start, end), span.style(), letters);
                start = end;
            }
        }
        return letters;
    }

    /** A letter that the first font is known to have. */
    static Letter of(String shown, Style style) {
        return in(faces(style).get(0), shown, style, null);
    }

    boolean is(char character) {
        return shown.length() == 1 && shown.charAt(0) == character;
    }

    private static void add(String cluster, Style style, List<Letter> letters) {
        int first = cluster.codePointAt(0);
        boolean alone = Character.charCount(first) == cluster.length();
        if (alone && (first == '\n' || first == 0x2028 || first == 0x2029)) {
            letters.add(new Letter("\n", faces(style).get(0), style, 0, 0, null));
        } else if (alone && Character.isWhitespace(first)) {
            letters.add(of(" ", style));
        } else if (!alone || !isInvisible(first)) {
            Face face = faceWith(cluster, style);
            if (face != null && alone) {
                letters.add(in(face, cluster, style, null));
            } else if (face != null) {
                addAccented(cluster, face, style, letters);
            } else if (alone) {
                letters.add(in(faces(style).get(0), String.format("[U+%04X]", first), style, cluster));
            } else {
                cluster.codePoints().forEach(part -> add(Character.toString(part), style, letters));
            }
        }
    }

    /** Accents that Unicode has no ready-made letter for. They take no width, so a line never breaks before one. */
    private static void addAccented(String cluster, Face face, Style style, List<Letter> letters) {
        int base = cluster.codePointAt(0);
        letters.add(in(face, Character.toString(base), style, null));
        int level = Accents.levelsTakenBy(base);
        for (int accent : cluster.codePoints().skip(1).toArray()) {
            Letter letter = in(face, Character.toString(accent), style, null);
            float rise = Accents.isAbove(accent) ? Accents.rise(level++) * style.size() : 0;
            letters.add(new Letter(letter.shown, face, style, letter.width, rise, null));
        }
    }

    private static @Nullable Face faceWith(String cluster, Style style) {
        for (Face face : faces(style)) {
            boolean hasAll = true;
            for (int at = 0; hasAll && at < cluster.length(); at = cluster.offsetByCodePoints(at, 1)) {
                int character = cluster.codePointAt(at);
                hasAll = canBeSet(character) && face.has(character);
            }
            if (hasAll) {
                return face;
            }
        }
        return null;
    }

    private static Letter in(Face face, String shown, Style style, @Nullable String standsFor) {
        float width = 0;
        for (int at = 0; at < shown.length(); at = shown.offsetByCodePoints(at, 1)) {
            width += face.advance(shown.codePointAt(at));
        }
        return new Letter(shown, face, style, width * style.size(), 0, standsFor);
    }

    private static List<Face> faces(Style style) {
        return style.bold() ? Face.BOLD : Face.REGULAR;
    }

    /** Arabic and Hebrew would come out backwards, which is worse than a stand-in that owns up. */
    private static boolean canBeSet(int character) {
        byte direction = Character.getDirectionality(character);
        return direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT
                && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC
                && !Character.isISOControl(character)
                && !isInvisible(character);
    }

    private static boolean isAccent(int character) {
        return Character.getType(character) == Character.NON_SPACING_MARK;
    }

    /** Joiners, soft hyphens and variation selectors, which a screen does not show either. */
    private static boolean isInvisible(int character) {
        return Character.getType(character) == Character.FORMAT || (character >= 0xFE00 && character <= 0xFE0F);
    }
}
