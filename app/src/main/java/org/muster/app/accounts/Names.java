package org.muster.app.accounts;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.muster.domain.input.PlainText;
import org.muster.domain.refusal.Reason;

/** What may be typed as a username, and as the name of a person or a token. */
final class Names {
    private static final Pattern USERNAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}._+@-]{0,63}");
    private static final int LONGEST_NAME = 200;

    private Names() {}

    static String username(String typed) {
        String username = typed.strip();
        if (!USERNAME.matcher(username).matches()) {
            throw AccountRefusal.INVALID_USERNAME.refuse();
        }
        return username;
    }

    static String required(String typed) {
        if (PlainText.isBlank(typed)) {
            throw Reason.EMPTY_FIELD.refuse("name");
        }
        return optional(typed);
    }

    static String optional(@Nullable String typed) {
        String name = requireNonNullElse(typed, "").strip().replaceAll("\\s+", " ");
        if (name.length() > LONGEST_NAME) {
            throw Reason.FIELD_TOO_LONG.refuse("name", LONGEST_NAME);
        }
        return PlainText.checked("name", name);
    }
}
