package org.muster.domain.list.approval;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.domain.access.Role;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.Check;
import org.muster.domain.list.Signature;
import org.muster.domain.list.StandingEvent.AssignmentListInitialled;
import org.muster.domain.period.Period;

/** A chief initials a submitted or approved list. Approval does not wait for it. */
public record InitialAssignmentList(
        String period, String list, int version, @Nullable Role as) implements PeriodCommand {
    @Override
    public List<Fact> decide(Period state, Context context) {
        List<Role> roles = Signer.rolesAmong(context.incident().form().rule().initiallers(), as, context);
        AssignmentList target = state.activeList(list);
        Signer.checkSeen(target, version);
        Role role = Signer.nextRole(roles, Signature.Kind.INITIALLED, target, context);
        List<Check> advice = context.checks(state).adviceForSigning(target);
        return List.of(new Fact(list, new AssignmentListInitialled(role, version, advice)));
    }
}
