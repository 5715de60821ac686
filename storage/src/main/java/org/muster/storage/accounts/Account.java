package org.muster.storage.accounts;

import java.text.Normalizer;
import java.util.Locale;

/** Someone who can sign in. The id never changes. An empty {@code passwordHash} matches no password. */
public record Account(
        String id, String username, String name, String passwordHash, boolean administrator, boolean disabled) {
    /** What usernames are compared by: neither case nor the way an accent was typed tells two apart. */
    public static String key(String username) {
        return Normalizer.normalize(username, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return "Account[" + id + ", " + username + "]";
    }
}
