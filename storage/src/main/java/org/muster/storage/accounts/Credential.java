package org.muster.storage.accounts;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of a secret that lets its holder in.
 *
 * @param id the SHA-256 of the secret, which itself is never stored
 * @param account empty for a set-up link, which comes before any account
 * @param expires null for one that lasts until it is revoked
 */
public record Credential(
        String id,
        Kind kind,
        String account,
        String name,
        Instant created,
        @Nullable Instant expires) {
    /** Stored by name. */
    public enum Kind {
        SIGN_IN,
        TOKEN,
        SIGN_IN_LINK,
        RESET_LINK,
        SETUP_LINK
    }

    public boolean isLiveAt(Instant now) {
        return expires == null || now.isBefore(expires);
    }
}
