package org.muster.domain.list.receipts;

import java.util.List;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.list.Receipt;
import org.muster.domain.list.StandingEvent.ReceiptRetracted;
import org.muster.domain.period.Period;
import org.muster.domain.refusal.Reason;

/** Staff take back a receipt that was a mistake, so that nobody counts on a crew having what it lacks. */
public record RetractReceipt(String period, String list, long receipt) implements PeriodCommand {

    @Override
    public void authorise(Context context) {
        ReceiptRules.admitStaff(context);
    }

    @Override
    public List<Fact> decide(Period state, Context context) {
        Receipt wrong = state.list(list).receipts().stream()
                .filter(each -> each.position() == receipt)
                .findFirst()
                .orElseThrow(Reason.NO_SUCH_RECEIPT::refuse);
        return List.of(new Fact(list, new ReceiptRetracted(receipt, wrong.revision(), wrong.means(), wrong.name())));
    }
}
