package org.muster.domain.refusal;

import org.muster.domain.naming.Spelling;

/** A reason to refuse. Each module lists its own in an enum, whose constants give the codes. */
public interface Cause {
    /** The sort of refusal, which picks the HTTP status. */
    enum Kind {
        MALFORMED,
        UNAUTHENTICATED,
        FORBIDDEN,
        NOT_FOUND,
        AGAINST_A_RULE,
        TOO_LARGE,
        MISDIRECTED,
        UNREADABLE,
        TOO_FAST,
        UNAVAILABLE,
        BROKEN
    }

    String name();

    Kind kind();

    /** An English sentence in which {@code {name}} stands for a value. */
    String template();

    default String code() {
        return Spelling.kebab(name());
    }

    /** An exception to throw, given a value for each name in the template, in order. */
    default Refused refuse(Object... values) {
        return new Refused(Refusal.of(this, values));
    }
}
