package org.muster.domain.list.approval;

import java.util.List;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.list.StandingEvent.AssignmentListReturned;
import org.muster.domain.list.Status;
import org.muster.domain.period.Period;
import org.muster.domain.refusal.Reason;

/** An approver sends a submitted list back to its planners, which voids its signatures. */
public record ReturnAssignmentList(String period, String list, String reason) implements PeriodCommand {
    @Override
    public List<Fact> decide(Period state, Context context) {
        Signer.checkApprover(context);
        if (state.activeList(list).status() != Status.SUBMITTED) {
            throw Reason.NOT_SUBMITTED.refuse();
        }
        return List.of(
                new Fact(list, new AssignmentListReturned(context.limits().requiredField("reason", reason))));
    }
}
