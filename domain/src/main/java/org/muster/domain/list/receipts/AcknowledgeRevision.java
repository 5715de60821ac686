package org.muster.domain.list.receipts;

import java.util.List;
import org.muster.domain.access.Permission;
import org.muster.domain.access.Role;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.list.Receipt;
import org.muster.domain.period.Period;
import org.muster.domain.refusal.Reason;

/** A supervisor who is signed in says that they have a revision. */
public record AcknowledgeRevision(String period, String list, int revision) implements PeriodCommand {

    @Override
    public Permission needs() {
        return Permission.READ_APPROVED;
    }

    @Override
    public List<Fact> decide(Period state, Context context) {
        if (!context.callersRoles().contains(Role.SUPERVISOR)) {
            throw Reason.NOT_A_SIGNER.refuse(Role.SUPERVISOR);
        }
        // A list that was never approved is no more known to a supervisor than one that does not exist.
        if (state.list(list).revision() == 0) {
            throw Reason.NO_SUCH_LIST.refuse(list);
        }
        return ReceiptRules.acknowledge(
                state.activeList(list),
                revision,
                Receipt.Means.ACCOUNT,
                context.caller().actor().name());
    }
}
