package org.muster.domain.input;

import org.jspecify.annotations.Nullable;
import org.muster.domain.refusal.Reason;

/** The most rows in a block, and the most characters in a long text and in a short field. */
public record Limits(int rows, int longText, int shortField) {
    public static final Limits DEFAULT = new Limits(500, 50_000, 2_000);

    /** The text as a short field keeps it, with LF line ends. */
    public String field(Object name, String typed) {
        return within(shortField, name, typed);
    }

    /** The same for a long text that is given whole. */
    public String text(Object name, String typed) {
        return within(longText, name, typed);
    }

    public String requiredField(Object name, String typed) {
        if (PlainText.isBlank(typed)) {
            throw Reason.EMPTY_FIELD.refuse(name);
        }
        return field(name, typed);
    }

    public String optionalField(Object name, @Nullable String typed) {
        return typed == null ? "" : field(name, typed);
    }

    /** Refuses a block that would have more rows than it may. */
    public void checkRows(int count) {
        if (count > rows) {
            throw Reason.TOO_MANY_ROWS.refuse(rows);
        }
    }

    private static String within(int limit, Object name, String typed) {
        String text = typed.replace("\r\n", "\n").replace('\r', '\n');
        if (text.length() > limit) {
            throw Reason.FIELD_TOO_LONG.refuse(name, limit);
        }
        return PlainText.checked(name, text);
    }
}
