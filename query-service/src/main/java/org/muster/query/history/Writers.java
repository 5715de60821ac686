package org.muster.query.history;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Permission;
import org.muster.domain.content.ContentEvent;
import org.muster.domain.content.ContentEvent.RowAdded;
import org.muster.domain.content.ContentEvent.RowRemoved;
import org.muster.domain.content.Location;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.AssignmentListCreated;
import org.muster.domain.log.Actor;
import org.muster.domain.log.Event;
import org.muster.domain.log.Recorded;
import org.muster.domain.log.Stamp;
import org.muster.domain.refusal.Reason;
import org.muster.domain.table.Table;
import org.muster.query.projection.Moments;
import org.muster.query.reading.Gate;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.Scope;

/** Who wrote what a field says, and what it said before. Carrying a list forward or moving a row writes nothing. */
public final class Writers {
    private static final int MOST = 20;

    private final Gate gate;
    private final Moments moments;
    private final EventLog log;

    /** A value, with who wrote it and on which list, which is another if the value was carried or moved here. */
    public record Writing(
            String value, long position, Instant time, Actor by, String period, String list, Location location) {}

    /** Newest first, and whether there are older ones. */
    public record Writings(List<Writing> writings, boolean more) {}

    /** A field of a list, up to a position. */
    private record Source(String period, String list, FieldPath field, long upTo) {}

    public Writers(Gate gate, Moments moments, EventLog log) {
        this.gate = gate;
        this.moments = moments;
        this.log = log;
    }

    public Writings of(Caller caller, String incident, String period, String list, String field, @Nullable String at) {
        gate.admit(caller, incident, Permission.READ);
        long position = at == null ? log.lastPosition(incident) : moments.positionOf(incident, at);
        List<Writing> writings = new ArrayList<>();
        Source source = new Source(period, list, FieldPath.parse(field), position);
        while (source != null && writings.size() <= MOST + 1) {
            source = trace(incident, source, writings);
        }
        // A field that starts out empty was not written by anyone.
        if (source == null && writings.get(writings.size() - 1).value().isEmpty()) {
            writings.remove(writings.size() - 1);
        }
        return new Writings(writings.stream().limit(MOST).toList(), writings.size() > MOST);
    }

    /** Adds the values that the field had on this list, and returns where the first of them was copied from. */
    private @Nullable Source trace(String incident, Source source, List<Writing> writings) {
        List<Step> steps =
                Bursts.of(log.scan(Scope.list(incident, source.period(), source.list()), 0, source.upTo()), true);
        List<Step> changes =
                steps.stream().filter(step -> changes(step, source.field())).toList();
        if (changes.isEmpty()) {
            if (!writings.isEmpty()) {
                return null;
            }
            throw source.field() instanceof FieldPath.Cell cell && !steps.isEmpty()
                    ? Reason.NO_SUCH_ROW.refuse(cell.row())
                    : Reason.NO_SUCH_LIST.refuse(source.list());
        }
        for (int i = changes.size() - 1; i >= 0; i--) {
            Writing writing = writing(changes.get(i), source);
            if (!writings.isEmpty() && writings.get(writings.size() - 1).value().equals(writing.value())) {
                // The later one only copied it.
                writings.remove(writings.size() - 1);
            }
            writings.add(writing);
        }
        return origin(incident, changes.get(0).last(), source);
    }

    /** Others may have changed a cell while a burst lasted, but only the burst's own text is its doing. */
    private static boolean changes(Step step, FieldPath field) {
        AssignmentList before = step.before();
        Optional<String> was = before == null ? Optional.empty() : field.valueIn(before.copy());
        return !was.equals(field.valueIn(requireNonNull(step.after()).copy()))
                && (!(step.last().event() instanceof ContentEvent.TextChanged typed)
                        || field.equals(FieldPath.of(typed)));
    }

    private static Writing writing(Step step, Source source) {
        AssignmentList list = requireNonNull(step.after());
        Stamp stamp = step.last().stamp();
        return new Writing(
                source.field().valueIn(list.copy()).orElseThrow(),
                stamp.position(),
                stamp.time(),
                stamp.actor(),
                source.period(),
                source.list(),
                Location.of(list.content()));
    }

    private @Nullable Source origin(String incident, Recorded first, Source source) {
        Event event = first.event();
        if (event instanceof AssignmentListCreated created && created.carriedFrom() != null) {
            return new Source(created.carriedFrom(), source.list(), source.field(), first.position() - 1);
        }
        if (event instanceof RowAdded added
                && added.movedFrom() != null
                && source.field() instanceof FieldPath.Cell cell
                && cell.table() == Table.RESOURCES) {
            // The other half of the move knows the id that the row had there.
            for (Entry entry : log.scan(
                    Scope.list(incident, source.period(), added.movedFrom()), first.position(), Long.MAX_VALUE)) {
                if (entry.recorded().event() instanceof RowRemoved removed
                        && source.list().equals(removed.movedTo())) {
                    FieldPath there = new FieldPath.Cell(cell.table(), removed.row(), cell.column());
                    return new Source(source.period(), added.movedFrom(), there, first.position() - 1);
                }
            }
        }
        return null;
    }
}
