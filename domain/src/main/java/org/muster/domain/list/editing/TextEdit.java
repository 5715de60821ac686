package org.muster.domain.list.editing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.ContentEvent.TextChanged;
import org.muster.domain.content.LongText;
import org.muster.domain.decision.Context;
import org.muster.domain.input.PlainText;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.log.Event;
import org.muster.domain.refusal.Reason;
import org.muster.domain.text.Edit;
import org.muster.domain.text.TextChange;

/** An edit to a long text, merged with whatever others have typed since its author last heard. */
interface TextEdit extends ListEdit {
    LongText field();

    int baseVersion();

    List<Edit> changes();

    /** The row whose 204a has the text, or null for blocks 6 and 7. */
    default @Nullable String owner() {
        return null;
    }

    @Override
    default List<TextChanged> edit(AssignmentList target, Context context) {
        if (baseVersion() < 1 || baseVersion() > target.version()) {
            throw Reason.UNKNOWN_VERSION.refuse(baseVersion(), target.version());
        }
        changes().forEach(edit -> PlainText.checked(field(), edit.insert()));
        String text = target.content().get(field(), owner());
        List<TextChange> missed = missed(target, context);
        TextChange change = new TextChange(changes());
        if (!change.fitsLength(
                text.length() - missed.stream().mapToInt(TextChange::growth).sum())) {
            throw Reason.INVALID_CHANGE.refuse();
        }
        // One at a time, as the client does: composing the missed changes first can end in another text.
        for (TextChange earlier : missed) {
            change = change.after(earlier);
        }
        if (change.splitsCharacterOf(text)) {
            throw Reason.SPLITS_CHARACTER.refuse();
        }
        if (change.growth() > 0
                && text.length() + change.growth() > context.limits().longText()) {
            throw Reason.TEXT_TOO_LONG.refuse(context.limits().longText());
        }
        return List.of(TextChanged.of(field(), owner(), change, text));
    }

    private List<TextChange> missed(AssignmentList target, Context context) {
        if (target.typedAt().getOrDefault(field(), 0) <= baseVersion()) {
            return List.of();
        }
        List<TextChange> missed = new ArrayList<>();
        for (Event event : context.eventsSince(period(), list(), baseVersion())) {
            if (event instanceof TextChanged changed && changed.isIn(field(), owner())) {
                missed.add(new TextChange(changed.changes()));
            }
        }
        return missed;
    }
}
