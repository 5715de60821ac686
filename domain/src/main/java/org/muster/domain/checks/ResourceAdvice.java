package org.muster.domain.checks;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.muster.domain.checks.Placements.Placement;
import org.muster.domain.content.Content;
import org.muster.domain.incident.Incident;
import org.muster.domain.list.Check;
import org.muster.domain.period.Period;
import org.muster.domain.roster.Departure;
import org.muster.domain.roster.Roster;
import org.muster.domain.sources.Lazy;
import org.muster.domain.sources.Sources;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** Whether block 5's resources will be there, and are as many as one supervisor can lead. */
final class ResourceAdvice {
    private static final int NARROWEST_SPAN = 3;
    private static final int WIDEST_SPAN = 7;

    private final LocalDate firstDay;
    private final Supplier<Roster> roster;
    private final Supplier<List<Placements>> overlaps;

    ResourceAdvice(Incident incident, Period period, Sources sources, Supplier<List<Placements>> overlaps) {
        this.firstDay = LocalDate.ofInstant(period.schedule().from(), ZoneId.of(incident.timeZone()));
        this.roster = new Lazy<>(sources::roster);
        this.overlaps = overlaps;
    }

    Stream<Check> of(Content content) {
        List<Row> rows = content.rows(Table.RESOURCES);
        return Stream.concat(
                spanOfControl(rows),
                rows.stream()
                        .flatMap(row -> Stream.of(
                                        placeholder(row),
                                        absent(row),
                                        alsoOnOverlappingPeriod(row),
                                        emptyAttachment(row, content))
                                .flatMap(Function.identity())));
    }

    /** Supplies need no leading. */
    private Stream<Check> spanOfControl(List<Row> rows) {
        long count = rows.stream()
                .filter(row -> !row.isBlank(Column.IDENTIFIER)
                        && !onRoster(row, Column.KIND).equals("supply"))
                .count();
        return Advice.when(
                count < NARROWEST_SPAN || count > WIDEST_SPAN,
                "span-of-control",
                Table.RESOURCES,
                Map.of("count", Long.toString(count)));
    }

    private static Stream<Check> placeholder(Row row) {
        return Placements.isPlaceholder(row) ? about(row, "placeholder-left", Map.of()) : Stream.empty();
    }

    private Stream<Check> absent(Row row) {
        Departure departure = Departure.of(row, rosterFor(row), firstDay).orElse(null);
        if (departure == null) {
            return onRoster(row, Column.STATUS).equals("outOfService")
                    ? about(row, "resource-out-of-service", Map.of())
                    : Stream.empty();
        }
        return switch (departure) {
            case RELEASED -> about(row, "resource-released", Map.of());
            case PAST_LAST_WORK_DAY ->
                about(
                        row,
                        "past-last-work-day",
                        Map.of(
                                "day",
                                Departure.lastWorkDay(row, rosterFor(row))
                                        .orElseThrow()
                                        .toString()));
        };
    }

    /** Marking the row as shared says that this is meant. */
    private Stream<Check> alsoOnOverlappingPeriod(Row row) {
        if (row.isTicked(Column.SHARED)) {
            return Stream.empty();
        }
        return overlaps.get().stream()
                .flatMap(overlap -> overlap.holdersOf(row)
                        .limit(1)
                        .flatMap(twin -> about(row, "resource-overlaps", whereabouts(overlap.period(), twin))))
                .limit(1);
    }

    private static Map<String, String> whereabouts(Period period, Placement twin) {
        Map<String, String> args = twin.whereabouts();
        args.put("period", period.id());
        args.put("periodName", period.schedule().name());
        return args;
    }

    /** Its preparer's name alone tells the crew nothing. */
    private static Stream<Check> emptyAttachment(Row row, Content content) {
        boolean empty = row.isTicked(Column.ATTACHMENT)
                && row.isBlank(
                        Column.SITE_LOCATION,
                        Column.SITE_INSTRUCTIONS,
                        Column.SITE_ENVIRONMENT,
                        Column.SITE_SAFETY,
                        Column.SITE_SAFETY_PLAN,
                        Column.WITH_MAP,
                        Column.WITH_SHORELINE_REPORT,
                        Column.WITH_WEATHER,
                        Column.WITH_TIDES,
                        Column.WITH_OTHER)
                && content.suppliesOf(row.id()).stream()
                        .allMatch(line -> line.isBlank(Column.DESCRIPTION, Column.QUANTITY, Column.COMMENT));
        return empty ? about(row, "empty-attachment", Map.of()) : Stream.empty();
    }

    private String onRoster(Row row, Column column) {
        Row entry = rosterFor(row).entries().get(row.get(Column.RESOURCE));
        return entry == null ? "" : entry.get(column);
    }

    /** A typed row needs no roster, which in a replay is work to build. */
    private Roster rosterFor(Row row) {
        return row.get(Column.RESOURCE).isEmpty() ? Roster.EMPTY : roster.get();
    }

    private static Stream<Check> about(Row row, String code, Map<String, String> more) {
        Map<String, String> args = new HashMap<>(more);
        args.put("identifier", row.get(Column.IDENTIFIER));
        return Stream.of(Advice.on(Table.RESOURCES, row, Column.IDENTIFIER, code, args));
    }
}
