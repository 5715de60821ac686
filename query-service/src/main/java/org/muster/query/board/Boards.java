package org.muster.query.board;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Permission;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.Status;
import org.muster.domain.log.Event;
import org.muster.domain.refusal.Reason;
import org.muster.domain.roster.Kinds;
import org.muster.domain.roster.Roster;
import org.muster.domain.roster.RosterEvent.ResourceCheckedIn;
import org.muster.domain.roster.RosterEvent.RosterEntryChanged;
import org.muster.domain.roster.RosterEvent.RosterImported;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;
import org.muster.query.projection.Moment;
import org.muster.query.projection.Moments;
import org.muster.query.projection.Projections;
import org.muster.query.reading.Gate;
import org.muster.query.reading.Rows;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.Scope;
import org.muster.storage.log.Streams;

/** Reads a period's worksheet, and its resource board: whole, or only what has changed, as a roster can be long. */
public final class Boards {
    private final Gate gate;
    private final Projections projections;
    private final Moments moments;
    private final EventLog log;

    /** The lists and roster entries that changed after the position asked for, up to at least {@code position}. */
    public record Board(long position, List<Rack> lists, List<Map<String, @Nullable Object>> resources) {}

    /** A list's block 5. A withdrawn list has no cards. */
    public record Rack(String list, int version, List<RowCard> cards) {}

    public Boards(Gate gate, Projections projections, Moments moments, EventLog log) {
        this.gate = gate;
        this.projections = projections;
        this.moments = moments;
        this.log = log;
    }

    public Board since(Caller caller, String incident, String period, long since) {
        gate.admit(caller, incident, Permission.READ);
        // The period is read first, so the roster has every entry that its rows link to.
        Moment moment = moments.now(incident, period);
        if (since > moment.position()) {
            throw Reason.POSITION_AHEAD.refuse(since, moment.position());
        }
        Roster roster = projections.roster(incident).state().orElse(Roster.EMPTY);
        Collection<String> changed =
                since == 0 ? roster.entries().keySet() : changedEntries(incident, since, moment.position());
        return new Board(
                moment.position(),
                moment.period().lists().values().stream()
                        .filter(list -> list.lastEvent().position() > since)
                        .map(Boards::rack)
                        .toList(),
                changed.stream().map(id -> entry(roster.entry(id))).toList());
    }

    public WorksheetView worksheet(Caller caller, String incident, String period) {
        gate.admit(caller, incident, Permission.READ);
        Moment moment = moments.now(incident, period);
        return WorksheetView.of(
                moment.position(), moment.period(), moment.sources().roster());
    }

    private static Map<String, @Nullable Object> entry(Row entry) {
        Map<String, @Nullable Object> view = Rows.view("resource", entry, Roster.COLUMNS);
        view.put("card", Kinds.of(entry));
        return view;
    }

    private static Rack rack(AssignmentList list) {
        List<Row> rows =
                list.status() == Status.WITHDRAWN ? List.of() : list.content().rows(Table.RESOURCES);
        return new Rack(
                list.id(), list.version(), rows.stream().map(RowCard::of).toList());
    }

    private Set<String> changedEntries(String incident, long since, long until) {
        Set<String> ids = new LinkedHashSet<>();
        for (Entry entry : log.scan(Scope.stream(incident, Streams.ROSTER), since, until)) {
            Event event = entry.recorded().event();
            if (event instanceof ResourceCheckedIn checkedIn) {
                ids.add(checkedIn.entry().id());
            } else if (event instanceof RosterEntryChanged changed) {
                ids.add(changed.resource());
            } else if (event instanceof RosterImported imported) {
                imported.entries().forEach(row -> ids.add(row.id()));
            }
        }
        return ids;
    }
}
