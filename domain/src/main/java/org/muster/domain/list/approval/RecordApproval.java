package org.muster.domain.list.approval;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.domain.access.Permission;
import org.muster.domain.access.Role;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.form.ApprovalRule;
import org.muster.domain.input.PlainText;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.Recording;
import org.muster.domain.list.Signature;
import org.muster.domain.list.StandingEvent.ApprovalRecorded;
import org.muster.domain.period.Period;
import org.muster.domain.refusal.Reason;

/** The Planning Section Chief or the Documentation Unit records an approval given on paper or by radio. */
public record RecordApproval(
        String period,
        String list,
        int version,
        Role as,
        String givenBy,
        Recording.Means means,
        @Nullable Instant givenAt,
        @Nullable Boolean commanderAbsent)
        implements PeriodCommand {
    private static final List<Role> RECORDERS = List.of(Role.PSC, Role.DOCL);

    @Override
    public Permission needs() {
        return Permission.READ;
    }

    @Override
    public List<Fact> decide(Period state, Context context) {
        Signer.rolesAmong(RECORDERS, null, context);
        ApprovalRule rule = context.incident().form().rule();
        if (!rule.approvers().contains(as)) {
            throw Reason.INVALID_CHOICE.refuse("as", as, Signer.names(rule.approvers()));
        }
        String name = context.limits().requiredField("givenBy", givenBy).strip();
        Instant time = requireNonNullElse(givenAt, context.now());

        AssignmentList target = state.activeList(list);
        Signer.checkSeen(target, version);
        // People note a time to the minute.
        if (time.isAfter(context.now()) || time.isBefore(target.editedAt().truncatedTo(ChronoUnit.MINUTES))) {
            throw Reason.INVALID_APPROVAL_TIME.refuse();
        }
        Signer.nextRole(
                List.of(as),
                Signature.Kind.APPROVED,
                target,
                signer -> PlainText.folded(signer.name()).equals(PlainText.folded(name)));
        boolean standsIn = Signer.standsIn(rule, as, commanderAbsent);
        return Issuing.approve(
                state,
                target,
                context,
                advice -> new ApprovalRecorded(as, version, standsIn, advice, name, means, time));
    }
}
