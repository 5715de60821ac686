package org.muster.domain.roster.checkin;

import java.util.List;
import java.util.Map;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.RosterCommand;
import org.muster.domain.matching.Merged;
import org.muster.domain.roster.Roster;
import org.muster.domain.roster.RosterEvent;
import org.muster.domain.roster.RosterEvent.RosterImported;
import org.muster.domain.table.Cells;
import org.muster.domain.table.Column;

/** Merges a file's rows into the roster. Only the import route sends it, so it is not among the command types. */
public record ImportRoster(String file, List<Map<Column, String>> rows) implements RosterCommand {
    public ImportRoster {
        rows = List.copyOf(rows);
    }

    @Override
    public List<RosterEvent> decide(Roster roster, Context context) {
        String name = context.limits().field("name", file);
        List<Map<Column, String>> checked = rows.stream()
                .map(row -> Cells.checked(Roster.COLUMNS, row, context.limits()))
                .toList();
        return Merged.inBatches(
                RosterMerge.of(roster, checked, context.incident().form()),
                entries -> new RosterImported(name, entries));
    }
}
