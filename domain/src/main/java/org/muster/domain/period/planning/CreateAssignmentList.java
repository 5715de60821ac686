package org.muster.domain.period.planning;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.Content;
import org.muster.domain.content.Field;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.input.Ids;
import org.muster.domain.input.Limits;
import org.muster.domain.list.AssignmentListCreated;
import org.muster.domain.period.Period;
import org.muster.domain.refusal.Reason;
import org.muster.domain.sources.Drift;

/** Starts a list with nothing on it but the period's shared facts. Block 3 may be filled in later. */
public record CreateAssignmentList(
        String period,
        String list,
        @Nullable String branch,
        @Nullable String division,
        @Nullable String group,
        @Nullable String stagingArea)
        implements PeriodCommand {
    @Override
    public List<Fact> decide(Period state, Context context) {
        if (state.lists().containsKey(Ids.checked("list", list))) {
            throw Reason.ID_TAKEN.refuse(list);
        }
        Limits limits = context.limits();
        Content content = Content.blank()
                .with(Field.BRANCH, limits.optionalField(Field.BRANCH, branch))
                .with(Field.DIVISION, limits.optionalField(Field.DIVISION, division))
                .with(Field.GROUP, limits.optionalField(Field.GROUP, group))
                .with(Field.STAGING_AREA, limits.optionalField(Field.STAGING_AREA, stagingArea));
        return List.of(new Fact(
                list, new AssignmentListCreated(new Drift(state.facts(), context).mended(content), null)));
    }
}
