package org.muster.query.reading;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Permission;
import org.muster.domain.naming.NaturalOrder;
import org.muster.domain.period.Period;
import org.muster.domain.radio.ChannelLine;
import org.muster.domain.radio.RadioPlan;
import org.muster.domain.refusal.Reason;
import org.muster.domain.roster.Roster;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;
import org.muster.query.projection.Outline;
import org.muster.query.projection.Projected;
import org.muster.query.projection.Projections;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.Scope;

/** Reads what belongs to an incident as a whole. */
public final class Incidents {
    private static final Comparator<Row> BY_REQUEST_NUMBER = Comparator.<Row, Boolean>comparing(
                    entry -> entry.get(Column.REQUEST_NUMBER).isEmpty())
            .thenComparing(entry -> entry.get(Column.REQUEST_NUMBER), NaturalOrder::compare)
            .thenComparing(entry -> entry.get(Column.IDENTIFIER), NaturalOrder::compare);

    private final Gate gate;
    private final Projections projections;
    private final EventLog log;

    /** The roster, in request-number order. */
    public record RosterView(long position, List<Map<String, @Nullable Object>> resources) {}

    /** The radio plan. Each channel also has its {@code contact}, as block 8 would give it. */
    public record ChannelsView(long position, List<Map<String, @Nullable Object>> channels) {}

    /** A row that was filled from the roster. */
    public record Assignment(String list, String row, String resource) {}

    public Incidents(Gate gate, Projections projections, EventLog log) {
        this.gate = gate;
        this.projections = projections;
        this.log = log;
    }

    public List<IncidentView> knownTo(Caller caller) {
        return log.incidents().stream()
                .map(id -> view(caller, id))
                .filter(view -> view.may().contains(Permission.KNOW))
                .sorted(Comparator.comparing(IncidentView::name, NaturalOrder::compare))
                .toList();
    }

    public IncidentView incident(Caller caller, String incident) {
        gate.admit(caller, incident, Permission.KNOW);
        return view(caller, incident);
    }

    public RosterView roster(Caller caller, String incident) {
        gate.admit(caller, incident, Permission.READ);
        Projected<Roster> roster = projections.roster(incident);
        return new RosterView(
                roster.position(),
                roster.state().orElse(Roster.EMPTY).entries().values().stream()
                        .sorted(BY_REQUEST_NUMBER)
                        .map(entry -> Rows.view("resource", entry, Roster.COLUMNS))
                        .toList());
    }

    public ChannelsView channels(Caller caller, String incident) {
        gate.admit(caller, incident, Permission.READ);
        Projected<RadioPlan> plan = projections.radioPlan(incident);
        List<Column> columns = Stream.concat(RadioPlan.COLUMNS.stream(), Stream.of(Column.CONTACT))
                .toList();
        return new ChannelsView(
                plan.position(),
                plan.state().orElse(RadioPlan.EMPTY).channels().stream()
                        .map(channel -> Rows.view(
                                "channel", channel.with(Column.CONTACT, ChannelLine.contact(channel)), columns))
                        .toList());
    }

    public List<Assignment> assignments(Caller caller, String incident, String period) {
        gate.admit(caller, incident, Permission.READ);
        Period found =
                projections.period(incident, period).state().orElseThrow(() -> Reason.NO_SUCH_PERIOD.refuse(period));
        return found.activeLists().stream()
                .flatMap(list -> list.content().rows(Table.RESOURCES).stream()
                        .map(row -> new Assignment(list.id(), row.id(), row.get(Column.RESOURCE))))
                .filter(assignment -> !assignment.resource().isEmpty())
                .toList();
    }

    /** The events of a scope past a position, read lazily. */
    public Iterable<Entry> events(Caller caller, Scope scope, long after) {
        gate.admit(caller, scope.incident(), Permission.READ);
        return log.scan(scope, after, log.lastPosition(scope.incident()));
    }

    private IncidentView view(Caller caller, String incident) {
        Outline outline = projections.outline(incident).state().orElseThrow();
        return IncidentView.of(
                incident, outline, caller, new SigningQueue(projections).of(caller, incident, outline.incident()));
    }
}
