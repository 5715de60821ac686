package org.muster.domain.checkin;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.RosterCommand;
import org.muster.domain.refusal.Reason;
import org.muster.domain.roster.Roster;
import org.muster.domain.roster.RosterEvent;
import org.muster.domain.roster.RosterEvent.RosterImported;
import org.muster.domain.table.Cells;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;

/** Merges a file's rows into the roster. Only the import route sends it, so it is not among the command types. */
public record ImportRoster(String file, List<Map<Column, String>> rows) implements RosterCommand {
    private static final int ENTRIES_PER_EVENT = 200;

    public ImportRoster {
        rows = List.copyOf(rows);
    }

    @Override
    public List<RosterEvent> decide(Roster roster, Context context) {
        String name = context.limits().field("name", file);
        List<Map<Column, String>> checked = rows.stream()
                .map(row -> Cells.checked(Roster.COLUMNS, row, context.limits()))
                .toList();
        List<Row> entries = RosterMerge.of(roster, checked, context.incident().form()).stream()
                .filter(merged -> merged.outcome() != Merged.Outcome.UNCHANGED)
                .map(Merged::entry)
                .toList();
        if (entries.isEmpty()) {
            throw Reason.UNCHANGED.refuse();
        }
        List<RosterEvent> events = new ArrayList<>();
        for (int from = 0; from < entries.size(); from += ENTRIES_PER_EVENT) {
            int to = Math.min(from + ENTRIES_PER_EVENT, entries.size());
            events.add(new RosterImported(name, List.copyOf(entries.subList(from, to))));
        }
        return events;
    }
}
