package org.muster.domain.list.approval;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.StandingEvent.AssignmentListWithdrawn;
import org.muster.domain.list.StandingEvent.ListUntied;
import org.muster.domain.period.Period;

/** Takes a list out of the plan. Once the field has had it, that takes an approver. */
public record WithdrawAssignmentList(
        String period, String list, @Nullable String reason) implements PeriodCommand {
    @Override
    public List<Fact> decide(Period state, Context context) {
        AssignmentList target = state.activeList(list);
        if (target.revision() > 0) {
            Signer.checkApprover(context);
        }
        List<Fact> facts = new ArrayList<>(Untying.keepingMoves(state, target));
        target.standing().tiedTo().forEach(partner -> facts.add(new Fact(list, new ListUntied(partner))));
        if (!target.standing().ties().isEmpty()) {
            facts.addAll(Fact.about(list, Untying.voidingApprovals(target)));
        }
        facts.add(new Fact(list, new AssignmentListWithdrawn(context.limits().optionalField("reason", reason))));
        return facts;
    }
}
