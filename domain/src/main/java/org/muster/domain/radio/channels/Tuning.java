package org.muster.domain.radio.channels;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.muster.domain.table.Column;

/** The usual spelling of what a radio is set to. Anything else, such as a trunked system's name, stays as it is. */
public final class Tuning {
    /** What is keyed into a radio. They only make sense together. */
    public static final Set<Column> COLUMNS =
            Set.of(Column.RX_FREQUENCY, Column.RX_TONE, Column.TX_FREQUENCY, Column.TX_TONE);

    private static final Pattern FREQUENCY = Pattern.compile("(?i)([0-9]{1,5}(?:[.,][0-9]{1,20})?)(?: ?MHz)? ?([NW])?");
    private static final Pattern TONE = Pattern.compile("(?i)([0-9]{2,3}[.,][0-9]{1,20}|67|77|100|123|150)(?: ?Hz)?");
    private static final Map<String, String> MODES = Map.of(
            "A",
            "A|AN[AÁ]LOG(UE|O)?|ANAL[OÓ]GIC[OA]|[NW]?FM|N?AM|[UL]SB|CWR?",
            "D",
            "D|DIG|DIGITAL|P25|DMR|DV|DN",
            "M",
            "M|MIXED|MI[XS]T[OA]");

    private static final int FREQUENCY_DECIMALS = 4;
    private static final int HERTZ_DECIMALS = 6;

    private Tuning() {}

    /** 168.0500 for 168,05, the tone 100.0 for the 100 that a spreadsheet made of it, and the mode A for FM. */
    public static String spelt(Column column, String text) {
        return switch (column) {
            case RX_FREQUENCY, TX_FREQUENCY -> frequency(text);
            case RX_TONE, TX_TONE -> tone(text);
            case ZONE, CHANNEL_NUMBER -> text.replaceFirst("^([0-9]+)[.,]0+$", "$1");
            case MODE -> mode(text);
            default -> text;
        };
    }

    /** What is typed by hand: only frequencies and tones are respelt. */
    static String asTyped(Column column, String text) {
        return COLUMNS.contains(column) ? spelt(column, text.strip()) : text;
    }

    /** The number in a frequency, whatever its bandwidth. */
    public static Optional<BigDecimal> megahertz(String text) {
        Matcher match = FREQUENCY.matcher(text);
        return match.matches() ? Optional.of(decimal(match.group(1))) : Optional.empty();
    }

    /** With four decimals, or the five or six that a narrow step takes. */
    public static String frequency(BigDecimal megahertz) {
        return withDecimals(megahertz, FREQUENCY_DECIMALS);
    }

    private static String frequency(String text) {
        Matcher match = FREQUENCY.matcher(text);
        // A whole number that no land mobile radio tunes to is more likely a talkgroup's id.
        if (!match.matches() || text.matches("[0-9]|[0-9]{4,}")) {
            return text;
        }
        return frequency(decimal(match.group(1)))
                + (match.group(2) == null ? "" : " " + match.group(2).toUpperCase(Locale.ROOT));
    }

    private static String tone(String text) {
        Matcher match = TONE.matcher(text);
        return match.matches() ? withDecimals(decimal(match.group(1)), 1) : text;
    }

    private static String mode(String text) {
        String word = text.toUpperCase(Locale.ROOT);
        return MODES.entrySet().stream()
                .filter(mode -> word.matches(mode.getValue()))
                .map(Map.Entry::getKey)
                .findAny()
                .orElse(text);
    }

    /** Anything finer than a hertz is what binary fractions left behind, as in 147.44999999999999. */
    private static BigDecimal decimal(String digits) {
        return new BigDecimal(digits.replace(',', '.')).setScale(HERTZ_DECIMALS, RoundingMode.HALF_EVEN);
    }

    private static String withDecimals(BigDecimal number, int least) {
        BigDecimal bare = number.stripTrailingZeros();
        return bare.setScale(Math.max(bare.scale(), least), RoundingMode.UNNECESSARY)
                .toPlainString();
    }
}
