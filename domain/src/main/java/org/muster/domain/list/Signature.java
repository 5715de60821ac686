package org.muster.domain.list;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.muster.domain.access.Role;
import org.muster.domain.log.Actor;
import org.muster.domain.naming.Spelling;

/** A signature, given in one role, on the version that the signer saw. One that was recorded names no account. */
public record Signature(
        Kind kind,
        Role role,
        Actor by,
        Instant time,
        int version,
        boolean commanderAbsent,
        @Nullable Recording recorded) {
    /** A signature that the signer gave in Muster. */
    public Signature(Kind kind, Role role, Actor by, Instant time, int version, boolean commanderAbsent) {
        this(kind, role, by, time, version, commanderAbsent, null);
    }

    /** What the signer vouches for. */
    public enum Kind {
        PREPARED,
        INITIALLED,
        APPROVED;

        @Override
        public String toString() {
            return Spelling.camel(name());
        }
    }
}
