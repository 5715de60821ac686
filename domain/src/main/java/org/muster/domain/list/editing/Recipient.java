package org.muster.domain.list.editing;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.muster.domain.content.ContentEvent;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.Steps;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.period.Period;
import org.muster.domain.refusal.Reason;
import org.muster.domain.refusal.Refused;

/** A list that something is copied to, and the version of it that the sender saw. */
public record Recipient(String list, int version) {
    /** Edits every recipient or none. A refusal names its list, and one that needs no edit keeps its signatures. */
    static List<Fact> edit(
            List<Recipient> recipients,
            Period state,
            Context context,
            BiFunction<Recipient, AssignmentList, List<ContentEvent>> edit) {
        if (recipients.isEmpty()) {
            throw Reason.EMPTY_FIELD.refuse("toLists");
        }
        Steps steps = new Steps(state, context);
        for (Recipient recipient : recipients) {
            try {
                AssignmentList target = steps.period().activeList(recipient.list);
                List<ContentEvent> events = edit.apply(recipient, target);
                if (!events.isEmpty() && target.isSignedAfter(recipient.version)) {
                    throw Reason.SIGNED_SINCE.refuse();
                }
                steps.add(Fact.about(recipient.list, events));
            } catch (Refused refused) {
                throw refused.with(Map.of("list", recipient.list));
            }
        }
        if (steps.facts().isEmpty()) {
            throw Reason.UNCHANGED.refuse();
        }
        return steps.facts();
    }
}
