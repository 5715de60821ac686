package org.muster.domain.list.approval;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.domain.access.Permission;
import org.muster.domain.access.Role;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.Check;
import org.muster.domain.list.Heading;
import org.muster.domain.list.StandingEvent.AssignmentListSubmitted;
import org.muster.domain.list.Status;
import org.muster.domain.period.Period;
import org.muster.domain.refusal.Reason;

/** The preparer signs a draft. A signed list can be submitted again only to take in a changed block 1 or 2. */
public record SubmitAssignmentList(
        String period, String list, int version, @Nullable Role as) implements PeriodCommand {
    private static final List<Role> PREPARERS = Arrays.stream(Role.values())
            .filter(role -> role.permissions().contains(Permission.EDIT))
            .toList();

    @Override
    public List<Fact> decide(Period state, Context context) {
        Role role = Signer.rolesAmong(PREPARERS, as, context).get(0);
        AssignmentList target = state.activeList(list);
        Signer.checkSeen(target, version);
        Heading heading = state.heading(context.incident());
        if (target.status() != Status.DRAFT && target.heading(heading).equals(heading)) {
            throw Reason.NOT_A_DRAFT.refuse();
        }
        List<Check> advice = context.checks(state).adviceForSigning(target);
        return List.of(new Fact(list, new AssignmentListSubmitted(role, version, heading, advice)));
    }
}
