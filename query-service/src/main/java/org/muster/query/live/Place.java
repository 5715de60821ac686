package org.muster.query.live;

import org.jspecify.annotations.Nullable;
import org.muster.domain.input.Ids;
import org.muster.domain.refusal.Reason;

/** Where an editor is: a field of a list and, in a long text, a selection at a version. With no list, it has left. */
public record Place(
        String incident,
        String period,
        String editor,
        @Nullable String list,
        @Nullable String field,
        @Nullable Integer anchor,
        @Nullable Integer head,
        @Nullable Integer version) {
    private static final int LONGEST_FIELD = 200;

    /** A place is passed on to everyone in the period, so none of it may be large. */
    Place checked() {
        Ids.checked("period", period);
        Ids.checked("editor", editor);
        if (list != null) {
            Ids.checked("list", list);
        }
        if (field != null && field.length() > LONGEST_FIELD) {
            throw Reason.FIELD_TOO_LONG.refuse("field", LONGEST_FIELD);
        }
        return this;
    }
}
