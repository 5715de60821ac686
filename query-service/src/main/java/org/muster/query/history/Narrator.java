package org.muster.query.history;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.muster.domain.content.Location;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.log.Event;
import org.muster.domain.log.Recorded;
import org.muster.domain.period.PeriodEvent.SharedFactAdded;
import org.muster.domain.period.PeriodEvent.SharedFactRemoved;
import org.muster.domain.period.SharedFact;
import org.muster.domain.roster.RosterEvent.RosterEntryChanged;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.worksheet.WorksheetEvent.WorksheetCellChanged;
import org.muster.query.projection.Projections;
import org.muster.storage.log.EventLog;
import tools.jackson.databind.JsonNode;

/** Gives a step the names that its event only has ids for. */
final class Narrator {
    private static final List<String> NAMING_A_LIST = List.of("/movedFrom", "/movedTo", "/list", "/tie/list");

    private final EventLog log;
    private final Projections projections;
    private final String incident;
    private final Staffing staffing;
    private final Map<String, Map<Long, WorksheetNames.Names>> worksheets = new HashMap<>();

    Narrator(EventLog log, Projections projections, String incident, Staffing staffing) {
        this.log = log;
        this.projections = projections;
        this.incident = incident;
        this.staffing = staffing;
    }

    Deed tell(Step step) {
        Recorded last = step.last();
        String period = last.subject().period();
        AssignmentList list = step.after();
        if (last.event() instanceof WorksheetCellChanged) {
            WorksheetNames.Names names = namesAt(requireNonNull(period), step.position());
            return new Deed(
                    step.entry(names.category()), staffing.rolesAt(last.stamp()), period, null, names.line(), Map.of());
        }
        HistoryEntry entry = labelOf(last.event()).map(step::entry).orElseGet(step::entry);
        return new Deed(
                entry,
                staffing.rolesAt(last.stamp()),
                period,
                last.subject().list(),
                list == null ? null : Location.of(list.content()),
                period == null ? Map.of() : listsNamedIn((JsonNode) entry.data(), period));
    }

    private WorksheetNames.Names namesAt(String period, long position) {
        return requireNonNull(worksheets
                .computeIfAbsent(period, id -> WorksheetNames.in(log, incident, projections.index(incident, id)))
                .get(position));
    }

    /** For a row that has its name on the roster or in the radio plan. */
    private Optional<String> labelOf(Event event) {
        if (event instanceof SharedFactAdded added) {
            return channelOf(added.fact());
        }
        if (event instanceof SharedFactRemoved removed) {
            return channelOf(removed.fact());
        }
        return event instanceof RosterEntryChanged changed
                ? Optional.of(identifierOf(changed.resource()))
                : Optional.empty();
    }

    private Optional<String> channelOf(SharedFact fact) {
        return projections
                .radioPlan(incident)
                .state()
                .flatMap(plan -> plan.find(fact.row().get(Column.CHANNEL)))
                .map(Row::label);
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
