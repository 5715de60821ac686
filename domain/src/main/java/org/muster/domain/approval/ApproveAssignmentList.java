package org.muster.domain.approval;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.domain.access.Role;
import org.muster.domain.checks.Checks;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.form.ApprovalRule;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.Signature;
import org.muster.domain.list.StandingEvent.AssignmentListApproved;
import org.muster.domain.period.Period;
import org.muster.domain.refusal.Reason;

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
        boolean standsIn = rule.standIns().contains(role);
        if (standsIn && !Boolean.TRUE.equals(commanderAbsent)) {
            throw Reason.COMMANDER_PRESENT.refuse();
        }
        Checks checks = new Checks(context.incident(), state);
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact(list, new AssignmentListApproved(role, version, standsIn, checks.adviceForSigning(target))));
        facts.addAll(Issuing.afterApproval(state, target, role, rule, checks));
        return facts;
    }
}
