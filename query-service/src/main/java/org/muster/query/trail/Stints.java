package org.muster.query.trail;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.Content;
import org.muster.domain.content.ContentEvent.CellChanged;
import org.muster.domain.content.ContentEvent.RowAdded;
import org.muster.domain.content.ContentEvent.RowRemoved;
import org.muster.domain.content.Location;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.AssignmentListCreated;
import org.muster.domain.list.Revision;
import org.muster.domain.list.StandingEvent.AssignmentListWithdrawn;
import org.muster.domain.list.StandingEvent.RevisionIssued;
import org.muster.domain.list.Status;
import org.muster.domain.log.Event;
import org.muster.domain.log.Recorded;
import org.muster.domain.log.Stamp;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;
import org.muster.query.projection.Manning;
import org.muster.query.projection.PeriodIndex;
import org.muster.query.reading.ListSummary;
import org.muster.query.trail.Stint.How;
import org.muster.query.trail.Stint.Turn;

/** Follows one resource through one list's events. */
final class Stints {
    /** A stay that has not ended, with the revisions that have had it so far. */
    private record Stay(Turn came, List<Revision> revisions) {}

    private final Resource resource;
    private final String period;
    private final PeriodIndex index;
    private final Map<String, Stay> byRow = new HashMap<>();
    private final List<Stint> ended = new ArrayList<>();
    private @Nullable AssignmentList list;

    Stints(Resource resource, String period, PeriodIndex index) {
        this.resource = resource;
        this.period = period;
        this.index = index;
    }

    void follow(Recorded recorded) {
        AssignmentList next = AssignmentList.evolve(list, recorded);
        List<String> rows = next.status() == Status.WITHDRAWN
                ? List.of()
                : next.content().rows(Table.RESOURCES).stream()
                        .filter(resource::isOn)
                        .map(Row::id)
                        .toList();
        for (String row : List.copyOf(byRow.keySet())) {
            if (!rows.contains(row)) {
                ended.add(stint(row, requireNonNull(byRow.remove(row)), turn(recorded)));
            }
        }
        rows.forEach(row -> byRow.computeIfAbsent(row, id -> new Stay(turn(recorded), new ArrayList<>())));
        if (recorded.event() instanceof RevisionIssued) {
            byRow.values()
                    .forEach(stay -> stay.revisions().add(next.lastRevision().orElseThrow()));
        }
        list = next;
    }

    Stream<Stint> all() {
        return Stream.concat(
                ended.stream(), byRow.entrySet().stream().map(stay -> stint(stay.getKey(), stay.getValue(), null)));
    }

    private Stint stint(String id, Stay stay, @Nullable Turn left) {
        AssignmentList last = requireNonNull(list);
        Row row = last.content().row(Table.RESOURCES, id);
        Stream<Content> sheets = stay.revisions().isEmpty()
                ? Stream.of(last.content())
                : stay.revisions().stream().map(Revision::content);
        return new Stint(
                period,
                last.id(),
                Location.of(last.content()),
                id,
                row.get(Column.LEADER),
                Manning.Crew.of(row).persons(),
                sheets.flatMap(sheet -> ListSummary.supervisorsOf(sheet).stream())
                        .distinct()
                        .toList(),
                stay.revisions().stream().map(Revision::issue).toList(),
                stay.came(),
                left);
    }

    private Turn turn(Recorded recorded) {
        Event event = recorded.event();
        String other = event instanceof RowAdded added
                ? added.movedFrom()
                : event instanceof RowRemoved removed ? removed.movedTo() : null;
        Stamp stamp = recorded.stamp();
        return new Turn(
                other == null ? how(event) : How.MOVED,
                stamp.position(),
                stamp.time(),
                stamp.actor(),
                other == null ? null : index.locationOf(other).orElse(null));
    }

    private static How how(Event event) {
        if (event instanceof AssignmentListCreated created) {
            return created.carriedFrom() == null ? How.ASSIGNED : How.CARRIED;
        }
        if (event instanceof RowAdded) {
            return How.ASSIGNED;
        }
        if (event instanceof RowRemoved) {
            return How.RELEASED;
        }
        if (event instanceof CellChanged) {
            return How.RENAMED;
        }
        return event instanceof AssignmentListWithdrawn ? How.WITHDRAWN : How.RESTORED;
    }
}
