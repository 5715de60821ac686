package org.muster.storage.grants;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.domain.log.Actor;
import org.muster.domain.naming.Spelling;

/**
 * Leave for whoever holds a token to read one view. It is kept after it ends, so that its holder can be told why.
 *
 * @param id the SHA-256 of the token, which itself is never stored
 */
public record Grant(
        String id,
        Terms terms,
        Actor issuedBy,
        Instant created,
        Instant expires,
        @Nullable Revocation revoked) {

    /** Stored by name. */
    public enum Kind {
        FIELD,
        DISPLAY;

        @Override
        public String toString() {
            return Spelling.camel(name());
        }
    }

    /**
     * What a grant is for.
     *
     * @param name what planners call a display
     * @param phones whether phone numbers are shown
     * @param drafts whether it may show what is not approved
     * @param views what a display turns between
     */
    public record Terms(
            Kind kind,
            String incident,
            @Nullable String period,
            @Nullable String list,
            String name,
            boolean phones,
            boolean drafts,
            List<String> views) {

        public static Terms field(String incident, String period, String list, boolean phones) {
            return new Terms(Kind.FIELD, incident, period, list, "", phones, false, List.of());
        }
    }

    /** Who ended a grant early, and when. */
    public record Revocation(Actor by, Instant time) {}

    public boolean isLiveAt(Instant now) {
        return revoked == null && now.isBefore(expires);
    }
}
