package org.muster.app.messages;

import java.util.List;
import org.muster.domain.refusal.Reason;
import org.muster.query.projection.Moments;

/** Reads the values in an address. */
public final class Parameters {
    private Parameters() {}

    /** The choice that is spelt so, in any case, or a refusal that lists them. */
    public static <T> T choice(String name, String asked, List<T> choices) {
        List<String> spellings = choices.stream().map(String::valueOf).toList();
        return choices.stream()
                .filter(choice -> String.valueOf(choice).equalsIgnoreCase(asked))
                .findFirst()
                .orElseThrow(() -> Reason.INVALID_CHOICE.refuse(name, asked, String.join(", ", spellings)));
    }

    public static long position(String name, String digits) {
        if (!Moments.isPosition(digits)) {
            throw Reason.MALFORMED.refuse("\"" + name + "\" must be a position in the log");
        }
        return Long.parseLong(digits);
    }

    public static long position(String name, long position) {
        if (position < 0) {
            throw Reason.MALFORMED.refuse("\"" + name + "\" cannot be negative");
        }
        return position;
    }

    public static int limit(int limit) {
        if (limit < 1) {
            throw Reason.MALFORMED.refuse("\"limit\" must be 1 or more");
        }
        return limit;
    }
}
