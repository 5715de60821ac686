package org.muster.storage.keys;

import java.util.Set;

/**
 * The server's key, and the fingerprints of others whose checkpoints count as its own. Only the operator says which:
 * whoever can change the database could add a key to a list that was kept there.
 */
public record Keyring(ServerKey own, Set<String> others) {
    /** Lasts as long as the process does, for data that does not outlive it. */
    public static Keyring temporary() {
        return Temporary.KEYRING;
    }

    public String fingerprint() {
        return own.signer().fingerprint();
    }

    public boolean trusts(String fingerprint) {
        return fingerprint().equals(fingerprint) || others.contains(fingerprint);
    }

    private static final class Temporary {
        static final Keyring KEYRING = new Keyring(ServerKey.generate(), Set.of());
    }
}
