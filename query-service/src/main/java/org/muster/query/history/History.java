package org.muster.query.history;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Permission;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.log.Recorded;
import org.muster.domain.refusal.Reason;
import org.muster.query.reading.Gate;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.Scope;

/** A list's history, replayed from the log. */
public final class History {
    private final Gate gate;
    private final EventLog log;

    /** Entries, newest first, and whether there are older ones. */
    public record Page(List<HistoryEntry> entries, boolean more) {}

    public History(Gate gate, EventLog log) {
        this.gate = gate;
        this.log = log;
    }

    /** The last entries before a position. */
    public Page of(Caller caller, String incident, String period, String list, long before, int limit) {
        gate.admit(caller, incident, Permission.READ);
        Scope scope = Scope.list(incident, period, list);
        if (log.readBack(scope, Long.MAX_VALUE, 1).isEmpty()) {
            throw Reason.NO_SUCH_LIST.refuse(list);
        }
        Deque<Step> steps = new ArrayDeque<>();
        boolean more = false;
        AssignmentList state = null;
        for (Entry entry : log.scan(scope, 0, before - 1)) {
            Recorded recorded = entry.recorded();
            AssignmentList next = AssignmentList.evolve(state, recorded);
            boolean sameBurst = !steps.isEmpty() && steps.getFirst().continuesWith(recorded);
            steps.addFirst(
                    sameBurst
                            ? steps.removeFirst().extended(recorded, next)
                            : new Step(recorded, recorded, 1, state, next));
            if (steps.size() > Math.min(limit, IncidentHistory.LARGEST_PAGE)) {
                steps.removeLast();
                more = true;
            }
            state = next;
        }
        return new Page(steps.stream().map(Step::entry).toList(), more);
    }
}
