package org.muster.command.imports.sheet;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.muster.command.imports.Wording;

/** The days that a cell can mean: none, one, or one for each order of day and month. Any time of day is ignored. */
public record WrittenDay(Map<DateOrder, LocalDate> readings) {
    private static final String WEEKDAY = "(?:[a-z-]{3,}\\.?,? )?";
    private static final String TIME = "(?:[ t,].*)?";
    private static final String DAY = "(?<day>\\d{1,2})(?:st|nd|rd|th|o)?";
    private static final String MONTH = "(?<month>[a-z]{3,})\\.?";
    private static final String YEAR = "(?<year>\\d{4}|\\d{2})";

    private static final Pattern EXCEL = Pattern.compile("(\\d{5})(?:[.,]\\d+)?");
    private static final Pattern EITHER_ORDER =
            Pattern.compile(WEEKDAY + "(\\d{1,2})([-/.])(\\d{1,2})\\2" + YEAR + TIME);
    private static final List<Pattern> ONE_ORDER = Stream.of(
                    "(?<year>\\d{4})[-/.](?<month>\\d{1,2})[-/.]" + DAY,
                    "(?<year>\\d{4})(?<month>\\d{2})(?<day>\\d{2})",
                    DAY + "[-/. ]*(?:de )?" + MONTH + "[-/, ]*(?:del? )?" + YEAR,
                    MONTH + "[-/ ]" + DAY + "[-/, ]+" + YEAR)
            .map(form -> Pattern.compile(WEEKDAY + form + TIME))
            .toList();

    private static final LocalDate EXCEL_EPOCH = LocalDate.of(1899, 12, 30);
    private static final Vocabulary<Integer> MONTHS =
            Vocabulary.load(WrittenDay.class, "months.properties", Integer::valueOf);

    public static WrittenDay of(String cell) {
        String text = Wording.plain(cell);
        Matcher excel = EXCEL.matcher(text);
        if (excel.matches()) {
            Optional<LocalDate> day = likely(EXCEL_EPOCH.plusDays(Integer.parseInt(excel.group(1))));
            return of(day, day);
        }
        Matcher either = EITHER_ORDER.matcher(text);
        if (either.matches()) {
            String year = either.group("year");
            return of(day(year, either.group(3), either.group(1)), day(year, either.group(1), either.group(3)));
        }
        Optional<LocalDate> day = ONE_ORDER.stream()
                .map(form -> form.matcher(text))
                .filter(Matcher::matches)
                .findFirst()
                .flatMap(match -> day(match.group("year"), match.group("month"), match.group("day")));
        return of(day, day);
    }

    public boolean isAmbiguous() {
        return readings.values().stream().distinct().count() > 1;
    }

    /** The order that this cell proves its writer used, as 25/07/2026 does. */
    public Set<DateOrder> proves() {
        return readings.size() == 1 ? readings.keySet() : Set.of();
    }

    private static WrittenDay of(Optional<LocalDate> dayFirst, Optional<LocalDate> monthFirst) {
        Map<DateOrder, LocalDate> readings = new EnumMap<>(DateOrder.class);
        dayFirst.ifPresent(day -> readings.put(DateOrder.DAY_FIRST, day));
        monthFirst.ifPresent(day -> readings.put(DateOrder.MONTH_FIRST, day));
        return new WrittenDay(readings);
    }

    private static Optional<LocalDate> day(String year, String month, String day) {
        try {
            return likely(LocalDate.of(
                    Integer.parseInt(year) + (year.length() == 2 ? 2000 : 0),
                    Character.isDigit(month.charAt(0))
                            ? Integer.parseInt(month)
                            : MONTHS.meaningOf(month).orElse(0),
                    Integer.parseInt(day)));
        } catch (DateTimeException notInTheCalendar) {
            return Optional.empty();
        }
    }

    /** A year far from ours is a slip, or a time or some other number that was taken for a year. */
    private static Optional<LocalDate> likely(LocalDate day) {
        return day.getYear() >= 1970 && day.getYear() < 2100 ? Optional.of(day) : Optional.empty();
    }
}
