package org.muster.query.exports;

import java.text.NumberFormat;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.stream.Stream;
import org.muster.domain.table.CellKind;
import org.muster.query.spreadsheet.Language;
import org.muster.query.spreadsheet.Spreadsheet;
import org.muster.query.spreadsheet.Spreadsheet.Heading;
import org.muster.query.trail.Effort;
import org.muster.query.trail.HoursGrid;

/** Person-hours planned as a table, with a row for each resource and a column for each period. */
public final class HoursTable {
    private static final DateTimeFormatter START = DateTimeFormatter.ofPattern("uuuu-MM-dd HHmm", Locale.ROOT);
    private static final int WIDTH = 18;

    private HoursTable() {}

    public static Spreadsheet of(HoursGrid grid, ZoneId zone, Language language) {
        ResourceBundle words = language.words(HoursTable.class);
        Stream<String> numbers = Stream.concat(
                Stream.of("hours.total", "hours.drafted", "hours.uncounted").map(words::getString),
                grid.periods().stream()
                        .map(period -> (period.name() + " "
                                        + START.format(period.from().atZone(zone)))
                                .strip()));
        List<Heading> headings = Stream.concat(
                        Stream.of("roster.identifier", "roster.requestNumber")
                                .map(words::getString)
                                .map(Heading::of),
                        numbers.map(text -> new Heading(text, CellKind.COUNT, WIDTH)))
                .toList();
        NumberFormat format =
                NumberFormat.getInstance(language == Language.PT_BR ? Locale.forLanguageTag("pt-BR") : Locale.ROOT);
        format.setGroupingUsed(false);
        format.setMaximumFractionDigits(2);
        return new Spreadsheet(
                words.getString("hours"),
                language,
                headings,
                () -> grid.lines().stream().map(line -> row(line, format)).iterator());
    }

    private static List<String> row(HoursGrid.Line line, NumberFormat format) {
        Effort effort = line.total().effort();
        Stream<String> totals = Stream.of(
                line.total().label().identifier(),
                line.total().label().requestNumber(),
                hours(effort.minutes(), format),
                hours(effort.draftedMinutes(), format),
                effort.uncounted() == 0 ? "" : Integer.toString(effort.uncounted()));
        return Stream.concat(totals, Arrays.stream(line.minutes()).mapToObj(minutes -> hours(minutes, format)))
                .toList();
    }

    private static String hours(long minutes, NumberFormat format) {
        return minutes == 0 ? "" : format.format(minutes / 60.0);
    }
}
