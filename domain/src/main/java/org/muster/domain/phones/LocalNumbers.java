package org.muster.domain.phones;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Numbers of seven to nine digits. They look like frequencies, time ranges, grid references and quantities, so the
 * words round them decide.
 */
final class LocalNumbers {
    private static final Pattern CANDIDATE = Shapes.anyOf("([2-9]\\d{2,3}|9\\d{4})(~|_~_|_|\\.|)(\\d{4})");
    private static final int CONTEXT = 24;

    private static final Pattern DEVICE = Shapes.compile(
            "\\b(?:tel|tel[eé]fono|telefone|(?:tele)?phone|ph|fone|cell?|celular|mobile|m[oó]vil|pager|fax|whatsapp)[\\h.:#]*$");

    /** Weaker than naming a device, since people call on a frequency too. */
    private static final Pattern CALL = Shapes.compile("\\b(?:call|llamar al|ligar|ligue)[\\h.:#]*$");

    /** A request or incident number, a longer code, a decimal comma, or the first half of a grid reference. */
    private static final Pattern CODE_BEFORE =
            Shapes.compile("(?:\\b[ACEOS]~|\\d~|\\b\\d{2,3},|\\b0?\\d{6}(?:_?m?E)?[\\h,/]+)$");

    private static final Pattern UNIT_AFTER =
            Shapes.compile("(?:_?(?:[mk]hz|ft|feet|gal\\w*|gpm|acres|lbs?|kg|m|meters|metros|litros|ha|m?N)\\b|°)");
    private static final Pattern TIME = Shapes.compile(Shapes.TIME + "|\\d(?:00|15|30|45)");
    private static final Pattern DAY =
            Pattern.compile("20\\d\\d(?:0[1-9]|1[0-2])[0-3]\\d|[0-3]\\d(?:0[1-9]|1[0-2])20\\d\\d");

    private LocalNumbers() {}

    static Stream<String> in(String text) {
        return CANDIDATE
                .matcher(text)
                .results()
                .filter(found -> isPhone(found, text))
                .map(MatchResult::group);
    }

    static String replace(String text, String replacement) {
        return CANDIDATE.matcher(text).replaceAll(found -> isPhone(found, text) ? replacement : found.group());
    }

    private static boolean isPhone(MatchResult found, String text) {
        String first = found.group(1);
        String separator = found.group(2);
        String last = found.group(3);
        String before = text.substring(Math.max(0, found.start() - CONTEXT), found.start());
        String after = text.substring(found.end(), Math.min(text.length(), found.end() + CONTEXT));
        if (first.equals("555") && last.startsWith("01")) {
            return true;
        }
        if (separator.equals(".")) {
            return (!isOnRadioBand(first) || DEVICE.matcher(before).find())
                    && !UNIT_AFTER.matcher(after).lookingAt();
        }
        if (DEVICE.matcher(before).find() || CALL.matcher(before).find()) {
            return true;
        }
        if (UNIT_AFTER.matcher(after).lookingAt()) {
            return false;
        }
        if (separator.isEmpty()) {
            return !CODE_BEFORE.matcher(before).find()
                    && !DAY.matcher(found.group()).matches();
        }
        if (first.length() > 4) {
            return true;
        }
        if (isRange(first, last)) {
            return false;
        }
        // "Engine 631 0630" and "Engines 3241 3242" are no phone numbers.
        boolean spaced = separator.length() == 1 && Character.isSpaceChar(separator.charAt(0));
        return !spaced
                || found.group().equals(text.strip())
                || (first.length() == 3 && !TIME.matcher(last).matches());
    }

    private static boolean isOnRadioBand(String megahertz) {
        int band = megahertz.length() == 3 ? Integer.parseInt(megahertz) : 0;
        return (band >= 216 && band <= 512) || band >= 700;
    }

    /** Of times, or of round quantities. */
    private static boolean isRange(String first, String last) {
        int from = Integer.parseInt(first);
        int to = Integer.parseInt(last);
        return (TIME.matcher(first).matches() && TIME.matcher(last).matches())
                || (from < to && from % 50 == 0 && to % 50 == 0);
    }
}
