package org.muster.domain.list.receipts;

import java.util.List;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.list.Receipt;
import org.muster.domain.period.Period;

/** The holder of a field link says that they have a revision. Only the server makes this command, from a live link. */
public record AcknowledgeByLink(String period, String list, int revision) implements PeriodCommand {

    @Override
    public void authorise(Context context) {
        // A link holds no role. Its grant is the authority, and that is no part of the log.
        context.incident().requireOpen();
    }

    @Override
    public List<Fact> decide(Period state, Context context) {
        return ReceiptRules.acknowledge(state.activeList(list), revision, Receipt.Means.LINK, "");
    }
}
