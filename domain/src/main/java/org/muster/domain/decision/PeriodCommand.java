package org.muster.domain.decision;

import java.util.List;
import org.muster.domain.period.Period;
import org.muster.domain.refusal.Reason;

/** A command for a period aggregate, or for lists in it. */
public non-sealed interface PeriodCommand extends Command {
    String period();

    List<Fact> decide(Period state, Context context);

    /** Decides when the period does not exist yet. */
    default List<Fact> begin(Context context) {
        throw Reason.NO_SUCH_PERIOD.refuse(period());
    }
}
