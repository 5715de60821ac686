package org.muster.query.history;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.muster.domain.content.Location;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.log.Recorded;
import org.muster.domain.roster.RosterEvent.RosterEntryChanged;
import org.muster.domain.table.Column;
import org.muster.query.projection.Projections;
import tools.jackson.databind.JsonNode;

/** Gives a step the names that its event only has ids for. */
final class Narrator {
    private static final List<String> NAMING_A_LIST = List.of("/movedFrom", "/movedTo", "/list", "/tie/list");

    private final Projections projections;
    private final String incident;
    private final Staffing staffing;

    Narrator(Projections projections, String incident, Staffing staffing) {
        this.projections = projections;
        this.incident = incident;
        this.staffing = staffing;
    }

    Deed tell(Step step) {
        Recorded last = step.last();
        HistoryEntry entry = last.event() instanceof RosterEntryChanged changed
                ? step.entry(identifierOf(changed.resource()))
                : step.entry();
        String period = last.subject().period();
        AssignmentList list = step.after();
        return new Deed(
                entry,
                staffing.rolesAt(last.stamp()),
                period,
                last.subject().list(),
                list == null ? null : Location.of(list.content()),
                period == null ? Map.of() : listsNamedIn((JsonNode) entry.data(), period));
    }

    private String identifierOf(String resource) {
        return projections
                .roster(incident)
                .state()
                .orElseThrow()
                .entry(resource)
                .get(Column.IDENTIFIER);
    }

    private Map<String, Location> listsNamedIn(JsonNode data, String period) {
        Map<String, Location> named = new TreeMap<>();
        NAMING_A_LIST.stream()
                .map(data::at)
                .filter(JsonNode::isString)
                .map(JsonNode::asString)
                .forEach(list -> projections
                        .index(incident, period)
                        .locationOf(list)
                        .ifPresent(found -> named.put(list, found)));
        return named;
    }
}
