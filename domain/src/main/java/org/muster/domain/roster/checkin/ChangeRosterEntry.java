package org.muster.domain.roster.checkin;

import java.util.List;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.RosterCommand;
import org.muster.domain.input.Overwrite;
import org.muster.domain.roster.Roster;
import org.muster.domain.roster.RosterEvent;
import org.muster.domain.roster.RosterEvent.RosterEntryChanged;
import org.muster.domain.table.Cells;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;

/** Changes one cell of the roster. Lists keep the copy that they took. */
public record ChangeRosterEntry(String resource, Column column, String previous, String value)
        implements RosterCommand {
    @Override
    public List<RosterEvent> decide(Roster roster, Context context) {
        Row entry = roster.entry(resource);
        String checked = Cells.checked(Roster.COLUMNS, column, value, context.limits());
        Overwrite.check(entry.get(column), Cells.checked(Roster.COLUMNS, column, previous, context.limits()), checked);
        RosterRules.checked(entry.with(column, checked), roster);
        return List.of(new RosterEntryChanged(resource, column, entry.get(column), checked));
    }
}
