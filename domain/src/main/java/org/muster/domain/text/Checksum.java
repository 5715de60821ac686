package org.muster.domain.text;

import java.util.HexFormat;

/** 32-bit FNV-1a over UTF-16 units. It finds a client that has drifted, and needs no crypto API in the browser. */
public final class Checksum {
    private static final int OFFSET_BASIS = 0x811c9dc5;
    private static final int PRIME = 16_777_619;

    private Checksum() {}

    public static String of(String text) {
        int hash = OFFSET_BASIS;
        for (int i = 0; i < text.length(); i++) {
            hash = (hash ^ text.charAt(i)) * PRIME;
        }
        return HexFormat.of().toHexDigits(hash);
    }
}
