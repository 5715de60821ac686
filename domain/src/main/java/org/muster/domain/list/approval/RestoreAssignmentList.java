package org.muster.domain.list.approval;

import java.util.List;
import org.muster.domain.checks.Placements;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.Revision;
import org.muster.domain.list.StandingEvent.AssignmentListRestored;
import org.muster.domain.list.Status;
import org.muster.domain.period.Period;
import org.muster.domain.refusal.Reason;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** Brings a withdrawn list back as it stood. Its last revision is in force again, so that takes an approver. */
public record RestoreAssignmentList(String period, String list) implements PeriodCommand {
    @Override
    public List<Fact> decide(Period state, Context context) {
        AssignmentList target = state.list(list);
        if (target.status() != Status.WITHDRAWN) {
            throw Reason.UNCHANGED.refuse();
        }
        target.lastRevision().ifPresent(revision -> {
            Signer.checkApprover(context);
            checkNotInForceElsewhere(target, revision, Placements.inForce(state));
        });
        return List.of(new Fact(list, new AssignmentListRestored()));
    }

    private static void checkNotInForceElsewhere(AssignmentList target, Revision revision, Placements inForce) {
        for (Row row : revision.content().rows(Table.RESOURCES)) {
            inForce.twinsOf(target, row)
                    .filter(twin -> !twin.row().isTicked(Column.SHARED))
                    .findFirst()
                    .ifPresent(twin -> {
                        throw twin.refuseAsInForce();
                    });
        }
    }
}
