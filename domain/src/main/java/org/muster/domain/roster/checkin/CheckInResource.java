package org.muster.domain.roster.checkin;

import java.util.List;
import java.util.Map;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.RosterCommand;
import org.muster.domain.input.Ids;
import org.muster.domain.refusal.Reason;
import org.muster.domain.roster.Roster;
import org.muster.domain.roster.RosterEvent;
import org.muster.domain.roster.RosterEvent.ResourceCheckedIn;
import org.muster.domain.table.Cells;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;

/** Adds one resource to the roster. */
public record CheckInResource(String resource, Map<Column, String> cells) implements RosterCommand {
    @Override
    public List<RosterEvent> decide(Roster roster, Context context) {
        if (roster.entries().containsKey(Ids.checked("resource", resource))) {
            throw Reason.ID_TAKEN.refuse(resource);
        }
        Row entry = new Row(resource, Cells.checked(Roster.COLUMNS, cells, context.limits()));
        return List.of(new ResourceCheckedIn(RosterRules.checked(entry, roster)));
    }
}
