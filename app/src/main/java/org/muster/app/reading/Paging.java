package org.muster.app.reading;

import org.muster.domain.refusal.Reason;

public final class Paging {
    private Paging() {}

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
