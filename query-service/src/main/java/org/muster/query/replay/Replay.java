package org.muster.query.replay;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Permission;
import org.muster.domain.content.ContentEvent;
import org.muster.domain.list.AssignmentListCreated;
import org.muster.domain.list.StandingEvent.AssignmentListRestored;
import org.muster.domain.list.StandingEvent.AssignmentListWithdrawn;
import org.muster.domain.list.StandingEvent.ReceiptRetracted;
import org.muster.domain.list.StandingEvent.RevisionAcknowledged;
import org.muster.domain.list.StandingEvent.RevisionIssued;
import org.muster.domain.list.StandingEvent.RevisionPassedOn;
import org.muster.domain.log.Event;
import org.muster.domain.log.Subject;
import org.muster.domain.period.PeriodEvent;
import org.muster.domain.period.Schedule;
import org.muster.query.history.Chronicle;
import org.muster.query.history.Criteria;
import org.muster.query.history.Deed;
import org.muster.query.projection.Moments;
import org.muster.query.projection.Projections;
import org.muster.query.reading.Gate;
import org.muster.query.reading.Selection;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.Scope;

/** Takes a reader's bearings at any moment, so that a client can step from it in either direction. */
public final class Replay {
    /** The steps that change what the field has. */
    private static final Set<String> IN_FORCE = Stream.of(
                    RevisionIssued.class,
                    AssignmentListWithdrawn.class,
                    AssignmentListRestored.class,
                    RevisionAcknowledged.class,
                    RevisionPassedOn.class,
                    ReceiptRetracted.class)
            .map(Class::getSimpleName)
            .collect(Collectors.toUnmodifiableSet());

    private static final int PAGE = 20;

    private final Gate gate;
    private final Projections projections;
    private final EventLog log;
    private final Moments moments;
    private final Chronicle chronicle;

    public Replay(Gate gate, Projections projections, EventLog log, Chronicle chronicle) {
        this.gate = gate;
        this.projections = projections;
        this.log = log;
        this.moments = new Moments(log, projections);
        this.chronicle = chronicle;
    }

    /** Steps run through the whole incident, unless a period, a list or the plan in force is asked for. */
    public Bearings at(
            Caller caller, String incident, @Nullable String period, @Nullable String list, Selection selection) {
        gate.admit(caller, incident, Permission.READ);
        long head = log.lastPosition(incident);
        String at = requireNonNullElse(selection.at(), Long.toString(head));
        long position = moments.positionOf(incident, at);
        Instant time = moments.timeOf(incident, at);
        String drafted = lastWorkedOn(incident, position, selection.at() == null || !Moments.isPosition(at));
        String running = running(incident, position, time);
        String shown = period != null ? period : selection.inForce() && running != null ? running : drafted;

        boolean narrowed = period != null || list != null || selection.inForce();
        Criteria criteria = Criteria.within(narrowed ? shown : null, list, selection.inForce() ? IN_FORCE : Set.of());
        Deed step = lastStep(incident, criteria, position);
        Deed previous = step == null
                ? null
                : first(incident, criteria.between(0, step.entry().position()), true, head);
        Deed next = first(incident, criteria.between(position, Long.MAX_VALUE), false, head);
        return new Bearings(position, time, drafted, running, shown, step, positionOf(previous), positionOf(next));
    }

    /** A burst that was still going on is told as far as it had got. */
    private @Nullable Deed lastStep(String incident, Criteria criteria, long position) {
        if (!criteria.types().isEmpty() || (criteria.period() == null && criteria.list() != null)) {
            return first(incident, criteria.between(0, position + 1), true, Long.MAX_VALUE - 1);
        }
        List<Entry> last = log.readBack(Scope.narrowed(incident, criteria.period(), criteria.list()), position + 1, 1);
        if (last.isEmpty()) {
            return null;
        }
        Subject subject = last.get(0).recorded().subject();
        long end = last.get(0).position();
        return first(
                incident,
                Criteria.within(subject.period(), subject.list(), Set.of()).between(end - 1, end + 1),
                true,
                end);
    }

    private @Nullable Deed first(String incident, Criteria criteria, boolean newestFirst, long horizon) {
        Iterator<Deed> deeds = chronicle.read(incident, criteria, newestFirst, horizon);
        return deeds.hasNext() ? deeds.next() : null;
    }

    /** A position means its own event's period. A time, or now, means the latest edit's, whatever was signed since. */
    private @Nullable String lastWorkedOn(String incident, long position, boolean editsOnly) {
        for (long before = position + 1; before > 1; before -= PAGE) {
            for (Entry entry : log.readBack(Scope.all(incident), before, PAGE)) {
                String period = entry.recorded().subject().period();
                if (period != null && (!editsOnly || isEdit(entry.recorded().event()))) {
                    return period;
                }
            }
        }
        return null;
    }

    private static boolean isEdit(Event event) {
        return event instanceof ContentEvent || event instanceof AssignmentListCreated || event instanceof PeriodEvent;
    }

    /** Of two that overlap, the later. */
    private @Nullable String running(String incident, long position, Instant time) {
        return projections.periods(incident).entrySet().stream()
                .filter(period -> !time.isBefore(period.getValue().from())
                        && time.isBefore(period.getValue().to()))
                .filter(period -> projections.index(incident, period.getKey()).first() <= position)
                .max(Map.Entry.comparingByValue(Comparator.comparing(Schedule::from)))
                .map(Map.Entry::getKey)
                .orElse(null);
    }

    private static @Nullable Long positionOf(@Nullable Deed deed) {
        return deed == null ? null : deed.entry().position();
    }
}
