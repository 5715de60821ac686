package org.muster.domain.list.editing;

import java.util.List;
import org.muster.domain.content.ContentEvent;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.period.Period;
import org.muster.domain.refusal.Reason;

/** A command that changes the content of one list. */
interface ListEdit extends PeriodCommand {
    String list();

    List<? extends ContentEvent> edit(AssignmentList target, Context context);

    @Override
    default List<Fact> decide(Period state, Context context) {
        return Fact.about(list(), edit(editable(state, list(), context), context));
    }

    static AssignmentList editable(Period period, String list, Context context) {
        AssignmentList target = period.activeList(list);
        if (target.isSignedAfter(context.unlessSignedAfter().orElse(Integer.MAX_VALUE))) {
            throw Reason.SIGNED_SINCE.refuse();
        }
        return target;
    }
}
