package org.muster.domain.list.approval;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.domain.access.Role;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.decision.Steps;
import org.muster.domain.list.Signature;
import org.muster.domain.period.Period;
import org.muster.domain.refusal.Reason;
import org.muster.domain.refusal.Refused;

/** Signs several of a period's lists at once, each at the version shown: all of them, or none. */
public record SignAssignmentLists(
        String period,
        Signature.Kind kind,
        List<Seen> lists,
        @Nullable Role as,
        @Nullable Boolean commanderAbsent) implements PeriodCommand {
    /** A list, and the version of it that the signer saw. */
    public record Seen(String list, int version) {}

    @Override
    public List<Fact> decide(Period state, Context context) {
        if (lists.isEmpty()) {
            throw Reason.EMPTY_FIELD.refuse("lists");
        }
        // Each list is decided on what the earlier ones did, so that tied lists come into force with the last.
        Steps steps = new Steps(state, context);
        lists.forEach(seen -> steps.add(sign(seen, steps.period(), context)));
        return steps.facts();
    }

    private List<Fact> sign(Seen seen, Period state, Context context) {
        PeriodCommand one = switch (kind) {
            case PREPARED -> new SubmitAssignmentList(period, seen.list(), seen.version(), as);
            case INITIALLED -> new InitialAssignmentList(period, seen.list(), seen.version(), as);
            case APPROVED -> new ApproveAssignmentList(period, seen.list(), seen.version(), as, commanderAbsent);
        };
        try {
            return one.decide(state, context);
        } catch (Refused refused) {
            throw refused.with(Map.of("list", seen.list()));
        }
    }
}
