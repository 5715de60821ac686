package org.muster.domain.list.approval;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.domain.access.Role;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.form.ApprovalRule;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.Signature;
import org.muster.domain.list.StandingEvent.AssignmentListApproved;
import org.muster.domain.period.Period;

/** An approver signs. The last signature that is needed issues the revision. */
public record ApproveAssignmentList(
        String period,
        String list,
        int version,
        @Nullable Role as,
        @Nullable Boolean commanderAbsent) implements PeriodCommand {
    @Override
    public List<Fact> decide(Period state, Context context) {
        ApprovalRule rule = context.incident().form().rule();
        List<Role> roles = Signer.rolesAmong(rule.approvers(), as, context);
        AssignmentList target = state.activeList(list);
        Signer.checkSeen(target, version);
        Role role = Signer.nextRole(roles, Signature.Kind.APPROVED, target, context);
        boolean standsIn = Signer.standsIn(rule, role, commanderAbsent);
        return Issuing.approve(
                state, target, context, advice -> new AssignmentListApproved(role, version, standsIn, advice));
    }
}
