package org.muster.domain.roster.checkin;

import java.util.List;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.RosterCommand;
import org.muster.domain.refusal.Reason;
import org.muster.domain.roster.Roster;
import org.muster.domain.roster.RosterEvent;
import org.muster.domain.roster.RosterEvent.RosterEntryChanged;
import org.muster.domain.table.Cells;
import org.muster.domain.table.Column;

/** Gives roster entries one status: all of them, or none. They stay on their lists, whose checks then say so. */
public record SetResourceStatus(List<String> resources, String status) implements RosterCommand {
    @Override
    public List<RosterEvent> decide(Roster roster, Context context) {
        if (resources.size() > context.limits().rows()) {
            throw Reason.TOO_MANY_AT_ONCE.refuse(context.limits().rows());
        }
        String checked = Cells.checked(Roster.COLUMNS, Column.STATUS, status, context.limits());
        List<RosterEvent> events = resources.stream()
                .distinct()
                .map(roster::entry)
                .filter(entry -> !entry.get(Column.STATUS).equals(checked))
                .<RosterEvent>map(
                        entry -> new RosterEntryChanged(entry.id(), Column.STATUS, entry.get(Column.STATUS), checked))
                .toList();
        if (events.isEmpty()) {
            throw Reason.UNCHANGED.refuse();
        }
        return events;
    }
}
