package org.muster.query.history;

import static java.util.Objects.requireNonNullElse;
import static org.muster.query.history.PlainValues.text;
import static org.muster.query.history.PlainValues.words;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.muster.domain.access.Role;
import org.muster.domain.content.Location;
import org.muster.domain.period.Schedule;
import org.muster.query.projection.Outline;
import org.muster.query.projection.Projections;
import org.muster.storage.log.EventLog;
import tools.jackson.databind.JsonNode;

/** An incident's history as the rows of a table, for a spreadsheet. The caller has authorised the reader. */
public final class HistoryRows {
    public static final List<String> HEADINGS = List.of(
            "Position",
            "First position",
            "Events",
            "Time",
            "Person",
            "Roles",
            "Period",
            "List",
            "What",
            "Row",
            "Field",
            "Before",
            "After",
            "Details");

    /** What other columns hold, and what would fill a cell with a whole list or file. The events have it all. */
    private static final List<String> LEFT_OUT = List.of(
            "row",
            "field",
            "column",
            "previous",
            "value",
            "before",
            "content",
            "entries",
            "channels",
            "worksheet",
            "line",
            "category");

    private final Projections projections;
    private final Chronicle chronicle;

    public HistoryRows(EventLog log, Projections projections) {
        this.projections = projections;
        this.chronicle = new Chronicle(log, projections);
    }

    /** Oldest first, and read as they are taken. Times are the incident's own, with their offset. */
    public Iterable<List<String>> upTo(String incident, long position) {
        Outline outline = projections.outline(incident).state().orElseThrow();
        Iterable<Deed> deeds = () -> chronicle.read(incident, Criteria.within(null, null, Set.of()), false, position);
        return () -> StreamSupport.stream(deeds.spliterator(), false)
                .map(deed -> row(deed, outline))
                .iterator();
    }

    private static List<String> row(Deed deed, Outline outline) {
        HistoryEntry entry = deed.entry();
        JsonNode data = (JsonNode) entry.data();
        Location location = deed.location();
        boolean typed = !entry.diff().isEmpty();
        return List.of(
                Long.toString(entry.position()),
                Long.toString(entry.firstPosition()),
                Integer.toString(entry.count()),
                DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                        entry.time().atZone(ZoneId.of(outline.incident().timeZone()))),
                entry.actor().name(),
                deed.roles().stream().map(Role::name).collect(Collectors.joining(" ")),
                periodName(deed.period(), outline),
                location == null ? "" : location.describe(requireNonNullElse(deed.list(), "")),
                words(entry.type()),
                entry.label(),
                words(text(data.has("column") ? data.path("column") : data.path("field"))),
                typed ? without(WordDiff.Kind.ADDED, entry) : text(data.path("previous")),
                typed ? without(WordDiff.Kind.REMOVED, entry) : text(data.path("value")),
                details(deed));
    }

    private static String periodName(@Nullable String period, Outline outline) {
        Schedule schedule = period == null ? null : outline.periods().get(period);
        return schedule == null || schedule.name().isEmpty() ? requireNonNullElse(period, "") : schedule.name();
    }

    private static String without(WordDiff.Kind kind, HistoryEntry entry) {
        return entry.diff().stream()
                .filter(passage -> passage.kind() != kind)
                .map(WordDiff.Passage::text)
                .collect(Collectors.joining());
    }

    private static String details(Deed deed) {
        StringJoiner details = new StringJoiner("; ");
        ((JsonNode) deed.entry().data()).forEachEntry((key, node) -> {
            String value = LEFT_OUT.contains(key) ? "" : text(node);
            Location list = deed.otherLists().get(value);
            if (!value.isEmpty()) {
                details.add(
                        node.isObject() ? value : words(key) + ": " + (list == null ? value : list.describe(value)));
            }
        });
        return details.toString();
    }
}
