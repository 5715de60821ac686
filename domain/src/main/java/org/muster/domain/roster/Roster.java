package org.muster.domain.roster;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.muster.domain.refusal.Reason;
import org.muster.domain.roster.RosterEvent.ResourceCheckedIn;
import org.muster.domain.roster.RosterEvent.RosterEntryChanged;
import org.muster.domain.roster.RosterEvent.RosterImported;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;

/** An incident's crews, engines, vessels and people, by id, in the order in which they came. */
public record Roster(Map<String, Row> entries) {
    public static final Roster EMPTY = new Roster(Map.of());

    public static final List<Column> COLUMNS = List.of(
            Column.REQUEST_NUMBER,
            Column.IDENTIFIER,
            Column.LEADER,
            Column.PERSONS,
            Column.CONTACT,
            Column.NOTES,
            Column.LAST_WORK_DAY,
            Column.KIND,
            Column.TYPE,
            Column.AGENCY,
            Column.HOME_UNIT,
            Column.STATUS);

    /** What a list copies from an entry. Notes stay behind: the roster's are for the Resources Unit, not the field. */
    public static final List<Column> COPIED = List.of(
            Column.REQUEST_NUMBER,
            Column.IDENTIFIER,
            Column.LEADER,
            Column.PERSONS,
            Column.CONTACT,
            Column.LAST_WORK_DAY);

    /**
     * The cells of block 5 that say who a resource is. The others describe its job on one list. The identifier comes
     * first, so a TBD row that is filled in this order stops being one before anything else of it changes.
     */
    public static final List<Column> IDENTITY = Stream.of(
                    List.of(Column.IDENTIFIER), COPIED, List.of(Column.RESOURCE, Column.SHARED))
            .flatMap(List::stream)
            .distinct()
            .toList();

    public Roster {
        entries = Entries.of(entries);
    }

    public Roster evolve(RosterEvent event) {
        if (event instanceof ResourceCheckedIn checkedIn) {
            return with(List.of(checkedIn.entry()));
        }
        if (event instanceof RosterEntryChanged changed) {
            return with(List.of(entry(changed.resource()).with(changed.column(), changed.value())));
        }
        return with(((RosterImported) event).entries());
    }

    public Row entry(String resource) {
        Row entry = entries.get(resource);
        if (entry == null) {
            throw Reason.NO_SUCH_RESOURCE.refuse(resource);
        }
        return entry;
    }

    /** The cells that a row of block 5 takes from an entry, empty ones included, with the link back to it. */
    public Map<Column, String> cellsFor(String resource) {
        Row entry = entry(resource);
        Map<Column, String> cells = new EnumMap<>(Map.of(Column.RESOURCE, resource));
        COPIED.forEach(column -> cells.put(column, entry.get(column)));
        return cells;
    }

    /** Whether a row reads otherwise than its entry. What was typed where the entry has nothing is no difference. */
    public boolean contradicts(Row row) {
        Row entry = entries.get(row.get(Column.RESOURCE));
        return entry != null
                && COPIED.stream()
                        .anyMatch(column -> !entry.get(column).isEmpty()
                                && !entry.get(column).equals(row.get(column)));
    }

    private Roster with(List<Row> changed) {
        return new Roster(Entries.of(entries).with(changed));
    }
}
