package org.muster.domain.input;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.muster.domain.refusal.Reason;

/** The ids that clients choose for incidents, periods, lists, rows and commands. */
public final class Ids {
    private static final int MAX_LENGTH = 64;
    private static final Pattern VALID = Pattern.compile("[A-Za-z0-9_-]{1," + MAX_LENGTH + "}");

    private Ids() {}

    /** Returns the id, or refuses it under the name of the field that it came in. */
    public static String checked(String field, String id) {
        if (!VALID.matcher(id).matches()) {
            throw Reason.INVALID_ID.refuse(field);
        }
        return id;
    }

    /** The wanted id if it is free, else the first free one of wanted-2, wanted-3 and so on. */
    public static String free(String wanted, Predicate<String> taken) {
        String id = wanted;
        for (int n = 2; taken.test(id); n++) {
            String suffix = "-" + n;
            id = wanted.substring(0, Math.min(wanted.length(), MAX_LENGTH - suffix.length())) + suffix;
        }
        return id;
    }
}
