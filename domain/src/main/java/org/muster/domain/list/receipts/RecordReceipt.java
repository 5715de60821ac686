package org.muster.domain.list.receipts;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.Receipt;
import org.muster.domain.list.StandingEvent.RevisionPassedOn;
import org.muster.domain.period.Period;
import org.muster.domain.refusal.Reason;

/** Staff record that they passed a revision on to someone. */
public record RecordReceipt(
        String period,
        String list,
        int revision,
        Receipt.Means means,
        String to,
        @Nullable Instant passedAt) implements PeriodCommand {

    private static final List<Receipt.Means> OUTSIDE_MUSTER =
            List.of(Receipt.Means.RADIO, Receipt.Means.PHONE, Receipt.Means.FAX, Receipt.Means.HAND);

    @Override
    public void authorise(Context context) {
        ReceiptRules.admitStaff(context);
    }

    @Override
    public List<Fact> decide(Period state, Context context) {
        if (!OUTSIDE_MUSTER.contains(means)) {
            throw Reason.INVALID_CHOICE.refuse(
                    "means",
                    means,
                    OUTSIDE_MUSTER.stream().map(Object::toString).collect(Collectors.joining(", ")));
        }
        String name = context.limits().requiredField("to", to).strip();
        AssignmentList target = state.activeList(list);
        // People note a time to the minute.
        Instant earliest = ReceiptRules.issued(target, revision).time().truncatedTo(ChronoUnit.MINUTES);
        Instant time = requireNonNullElse(passedAt, context.now());
        if (time.isBefore(earliest) || time.isAfter(context.now())) {
            throw Reason.INVALID_RECEIPT_TIME.refuse(revision);
        }
        ReceiptRules.checkNew(target, revision, means, name);
        return List.of(new Fact(list, new RevisionPassedOn(revision, means, name, time)));
    }
}
