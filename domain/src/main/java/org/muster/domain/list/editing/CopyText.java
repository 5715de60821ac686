package org.muster.domain.list.editing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.ContentEvent.TextChanged;
import org.muster.domain.content.LongText;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.input.PlainText;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.period.Period;
import org.muster.domain.refusal.Reason;
import org.muster.domain.text.TextChange;

/** Puts a text into block 6 or 7 of several lists: after what each says, unless it says so already, or in its place. */
public record CopyText(
        String period,
        LongText field,
        String text,
        List<Recipient> toLists,
        @Nullable Boolean replace) implements PeriodCommand {
    @Override
    public List<Fact> decide(Period state, Context context) {
        if (!LongText.BLOCKS.contains(field)) {
            throw Reason.INVALID_CHOICE.refuse("field", field, "workAssignment, specialInstructions");
        }
        if (PlainText.isBlank(text)) {
            throw Reason.EMPTY_FIELD.refuse("text");
        }
        String copied = context.limits().text("text", text).strip();
        return Recipient.edit(toLists, state, context, (seen, target) -> {
            String before = target.content().get(field);
            String after = Boolean.TRUE.equals(replace) ? replacing(seen, target, copied) : following(before, copied);
            if (after.equals(before)) {
                return List.of();
            }
            if (after.length() > context.limits().longText()) {
                throw Reason.TEXT_TOO_LONG.refuse(context.limits().longText());
            }
            return List.of(TextChanged.of(field, null, TextChange.between(before, after), before));
        });
    }

    /** Words that a colleague typed while the sender was choosing are never overwritten. */
    private String replacing(Recipient seen, AssignmentList target, String copied) {
        if (target.typedAt().getOrDefault(field, 0) > seen.version()) {
            throw Reason.STALE_VERSION.refuse(seen.version(), target.version());
        }
        return copied;
    }

    /** Only whole lines count as said already: "Do not cross the creek" does not say "cross the creek". */
    private static String following(String before, String copied) {
        if (("\n" + before.strip() + "\n").contains("\n" + copied + "\n")) {
            return before;
        }
        return before.isEmpty() || before.endsWith("\n") ? before + copied : before + "\n" + copied;
    }
}
