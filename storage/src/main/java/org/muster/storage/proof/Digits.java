package org.muster.storage.proof;

import java.util.Locale;

/** A hash or a fingerprint as someone copies it from paper. */
public final class Digits {
    /** Half of what a sheet prints. Fewer could be matched on purpose. */
    private static final int LEAST_OF_A_HASH = 16;

    private static final int ALL = 64;

    private Digits() {}

    /** The start of a hash. */
    public static String ofHash(String typed) {
        return read("hash", typed, LEAST_OF_A_HASH);
    }

    public static String ofFingerprint(String typed) {
        return read("key", typed, ALL);
    }

    /** No hash has an O, an I or an L, so each can only be a misread digit. */
    private static String read(String field, String typed, int least) {
        String digits = typed.toLowerCase(Locale.ROOT)
                .replaceAll("[\\h\\v:-]", "")
                .replace('o', '0')
                .replaceAll("[il]", "1");
        if (!digits.matches("[0-9a-f]{" + least + "," + ALL + "}")) {
            throw ProofRefusal.INVALID_DIGITS.refuse(field, least);
        }
        return digits;
    }
}
