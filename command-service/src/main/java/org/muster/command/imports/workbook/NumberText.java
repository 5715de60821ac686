package org.muster.command.imports.workbook;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.NumberToTextConverter;
import org.jspecify.annotations.Nullable;

/** A number cell as text. Its format may add to it, as in 023 or (907) 555-0100, but never rounds it. */
final class NumberText {
    private static final Pattern NOT_ONLY_DRESS = Pattern.compile("[#0],[#0]|%|[eE][+-]|\\?/");
    private static final Pattern NO_DIGIT = Pattern.compile("[^0-9]+");
    private static final Pattern OUTER_ZEROS = Pattern.compile("^0+|0+$");

    private final DataFormatter formatter = new DataFormatter(Locale.US);
    private final boolean countsFrom1904;

    NumberText(boolean countsFrom1904) {
        this.countsFrom1904 = countsFrom1904;
    }

    String of(double value, int formatId, @Nullable String format) {
        if (DateUtil.isADateFormat(formatId, format) && DateUtil.isValidExcelDate(value)) {
            return moment(value);
        }
        // Excel's own fifteen digits, at which 147.44999999999999 is 147.45.
        String exact = NumberToTextConverter.toText(value);
        if (formatId == 0 || format == null || NOT_ONLY_DRESS.matcher(format).find()) {
            return exact;
        }
        String shown = formatter.formatRawCellContents(value, formatId, format).strip();
        return digits(shown).equals(digits(exact)) ? shown : exact;
    }

    /** In ISO's order, so that nothing is left to guess. */
    private String moment(double value) {
        LocalDateTime moment = DateUtil.getLocalDateTime(value, countsFrom1904, true);
        if (value < 1) {
            return moment.toLocalTime().toString();
        }
        return moment.toLocalDate()
                + (moment.toLocalTime().equals(LocalTime.MIDNIGHT) ? "" : " " + moment.toLocalTime());
    }

    private static String digits(String number) {
        return OUTER_ZEROS.matcher(NO_DIGIT.matcher(number).replaceAll("")).replaceAll("");
    }
}
