package org.muster.domain.list;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.muster.domain.log.Actor;
import org.muster.domain.naming.Spelling;

/**
 * That the field has got a revision.
 *
 * @param position that of the event which recorded it, by which it is known
 * @param name who got it; empty for a field link, which cannot tell who holds it
 * @param recordedBy set when staff passed the revision on
 */
public record Receipt(
        long position,
        int revision,
        Means means,
        String name,
        Instant time,
        @Nullable Actor recordedBy) {

    /** How the revision reached the field. By the first two, a supervisor acknowledged it in Muster. */
    public enum Means {
        ACCOUNT,
        LINK,
        RADIO,
        PHONE,
        FAX,
        HAND;

        @Override
        public String toString() {
            return Spelling.camel(name());
        }
    }
}
