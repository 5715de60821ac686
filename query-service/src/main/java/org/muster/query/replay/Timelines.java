package org.muster.query.replay;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Permission;
import org.muster.domain.refusal.Reason;
import org.muster.query.projection.PeriodIndex;
import org.muster.query.projection.PeriodIndex.Approval;
import org.muster.query.projection.Projections;
import org.muster.query.reading.Gate;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.Scope;

/** Draws up the timeline of an incident, of a period or of a list. */
public final class Timelines {
    private static final int STRETCHES = 160;

    private final Gate gate;
    private final Projections projections;
    private final EventLog log;

    public Timelines(Gate gate, Projections projections, EventLog log) {
        this.gate = gate;
        this.projections = projections;
        this.log = log;
    }

    public Timeline of(Caller caller, String incident, @Nullable String period, @Nullable String list) {
        gate.admit(caller, incident, Permission.READ);
        Scope scope = Scope.narrowed(incident, period, list);
        return period == null ? whole(incident) : part(scope, projections.index(incident, period));
    }

    /** Positions have no gaps, so the position at a time is also the count of events until then, and none is read. */
    private Timeline whole(String incident) {
        Stream<Approval> approvals = projections.periods(incident).keySet().stream()
                .flatMap(period -> projections.index(incident, period).approvals().stream());
        return timeline(
                log.entryAt(incident, 1).recorded().stamp().time(),
                log.head(incident).time(),
                time -> log.positionAt(incident, time),
                approvals);
    }

    private Timeline part(Scope scope, PeriodIndex index) {
        String list = scope.list();
        NavigableMap<Instant, Long> countAt = new TreeMap<>();
        long count = 0;
        for (Entry entry : log.scan(scope, 0, index.last())) {
            countAt.put(entry.recorded().stamp().time(), ++count);
        }
        if (countAt.isEmpty()) {
            throw Reason.NO_SUCH_LIST.refuse(requireNonNull(list));
        }
        return timeline(
                countAt.firstKey(),
                countAt.lastKey(),
                time -> requireNonNull(countAt.floorEntry(time)).getValue(),
                index.approvals().stream().filter(approval -> list == null || list.equals(approval.list())));
    }

    private static Timeline timeline(
            Instant from, Instant to, ToLongFunction<Instant> eventsUntil, Stream<Approval> approvals) {
        Deque<Approval> toCome = approvals
                .sorted(Comparator.comparingLong(Approval::position))
                .collect(Collectors.toCollection(ArrayDeque::new));
        long span = to.toEpochMilli() - from.toEpochMilli();
        List<Timeline.Stretch> stretches = new ArrayList<>();
        long counted = 0;
        for (int number = 1; number <= STRETCHES; number++) {
            Instant end = from.plusMillis(span * number / STRETCHES);
            int approved = 0;
            Long last = null;
            for (; !toCome.isEmpty() && !toCome.element().time().isAfter(end); approved++) {
                last = toCome.remove().position();
            }
            long events = eventsUntil.applyAsLong(end);
            stretches.add(new Timeline.Stretch(events - counted, approved, last));
            counted = events;
        }
        return new Timeline(from, to, stretches);
    }
}
