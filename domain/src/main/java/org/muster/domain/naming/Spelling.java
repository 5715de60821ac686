package org.muster.domain.naming;

import java.util.Locale;
import java.util.regex.Pattern;

/** The outside spelling of an enum constant. Such spellings are stored in events, so a constant is never renamed. */
public final class Spelling {
    private static final Pattern WORD_START = Pattern.compile("_(.)");

    private Spelling() {}

    /** {@code STAGING_AREA} as {@code stagingArea}. */
    public static String camel(String constant) {
        return WORD_START
                .matcher(constant.toLowerCase(Locale.ROOT))
                .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
    }

    /** {@code STALE_VERSION} as {@code stale-version}. */
    public static String kebab(String constant) {
        return constant.toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
