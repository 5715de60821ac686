package org.muster.domain.input;

import org.muster.domain.refusal.Reason;

/** The rule of short fields: an edit names the value that it replaces, so nobody overwrites what they never saw. */
public final class Overwrite {
    private Overwrite() {}

    public static void check(Object current, Object previous, Object value) {
        if (current.equals(value)) {
            throw Reason.UNCHANGED.refuse();
        }
        if (!current.equals(previous)) {
            throw Reason.CLASH.refuse(current, value);
        }
    }
}
