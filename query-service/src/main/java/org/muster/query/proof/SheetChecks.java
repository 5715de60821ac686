package org.muster.query.proof;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Permission;
import org.muster.domain.content.Location;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.Issue;
import org.muster.domain.log.Subject;
import org.muster.query.projection.Projections;
import org.muster.query.reading.Gate;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.Scope;
import org.muster.storage.proof.SheetTrace;

/** Says what the position and hash in a printed sheet's margin are to this record. */
public final class SheetChecks {
    /**
     * The answer.
     *
     * @param end the log's last position
     * @param sheet null unless the hash is that of an approval
     */
    public record SheetCheck(
            SheetTrace.Verdict verdict, long end, @Nullable Found sheet) {}

    /**
     * The sheet's list.
     *
     * @param place block 3 of its latest revision
     * @param correcting whether a correction is being drafted
     */
    public record Found(String period, String list, Location place, Issue printed, Issue latest, boolean correcting) {}

    private final Gate gate;
    private final EventLog log;
    private final Projections projections;

    public SheetChecks(Gate gate, EventLog log, Projections projections) {
        this.gate = gate;
        this.log = log;
        this.projections = projections;
    }

    public SheetCheck check(Caller caller, String incident, long position, String hash) {
        gate.admit(caller, incident, Permission.READ);
        SheetTrace trace = new SheetTrace(position, hash);
        long end = log.lastPosition(incident);
        log.read(Scope.all(incident), position - 1, position, 1).forEach(trace::see);
        if (trace.sheet().isEmpty()) {
            return new SheetCheck(trace.verdict(), end, null);
        }
        Subject subject = trace.found().orElseThrow().subject();
        String period = requireNonNull(subject.period());
        AssignmentList list =
                projections.period(incident, period).state().orElseThrow().list(requireNonNull(subject.list()));
        log.scan(Scope.list(incident, period, list.id()), position, Long.MAX_VALUE)
                .forEach(trace::see);
        Location place = Location.of(list.lastRevision().orElseThrow().content());
        return new SheetCheck(
                trace.verdict(),
                end,
                new Found(
                        period,
                        list.id(),
                        place,
                        trace.sheet().orElseThrow(),
                        trace.latest().orElseThrow(),
                        list.isCorrection()));
    }
}
