package org.muster.command.imports.sheet;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.muster.command.imports.Wording;

/** A whole number as people and spreadsheets write it. */
public final class WrittenCount {
    /** Three zeros are not taken for decimals: 1.000 is a thousand in Brazil. */
    private static final Pattern WHOLE = Pattern.compile("([0-9]{1,6})(?:[.,]00?)?(?: ?(?:days?|dias?))?");

    private WrittenCount() {}

    public static Optional<Integer> of(String text) {
        Matcher match = WHOLE.matcher(Wording.plain(text));
        return match.matches() ? Optional.of(Integer.valueOf(match.group(1))) : Optional.empty();
    }
}
