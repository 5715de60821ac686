package org.muster.query.printing.type;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** A font draws a combining accent at the height of a small letter, so over a tall one it has to be lifted. */
final class Accents {
    private static final Pattern ABOVE =
            Pattern.compile("[\\u0300-\\u0314\\u033D-\\u0344\\u0350-\\u0352\\u0483-\\u0487]");
    private static final float STEP = 0.17f;
    private static final int HIGHEST_LEVEL = 2;

    private Accents() {}

    static boolean isAbove(int accent) {
        return ABOVE.matcher(Character.toString(accent)).matches();
    }

    /** How many accents' heights the letter already takes above that of a small one. */
    static int levelsTakenBy(int letter) {
        String parts = Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFD);
        boolean tall = Character.isUpperCase(letter) || "bdfhklt".indexOf(parts.charAt(0)) >= 0;
        return (tall ? 1 : 0) + (int) ABOVE.matcher(parts).results().count();
    }

    /** In ems. */
    static float rise(int level) {
        return STEP * Math.min(level, HIGHEST_LEVEL);
    }
}
