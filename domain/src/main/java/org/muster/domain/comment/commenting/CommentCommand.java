package org.muster.domain.comment.commenting;

import java.util.List;
import org.muster.domain.comment.CommentEvent;
import org.muster.domain.comment.Comments;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.input.Limits;
import org.muster.domain.period.Period;

/** A command about one of a list's comments. It is taken whatever the list's status. */
interface CommentCommand extends PeriodCommand {
    String list();

    CommentEvent decide(Comments comments, Limits limits);

    @Override
    default List<Fact> decide(Period state, Context context) {
        return List.of(new Fact(list(), decide(state.list(list()).comments(), context.limits())));
    }
}
