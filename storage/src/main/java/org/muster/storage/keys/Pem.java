package org.muster.storage.keys;

import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text form of a key, as RFC 7468 has it and OpenSSL writes it. */
final class Pem {
    private static final int LINE = 64;

    private Pem() {}

    static String write(String label, byte[] bytes) {
        String body = Base64.getMimeEncoder(LINE, new byte[] {'\n'}).encodeToString(bytes);
        return edge("BEGIN", label) + "\n" + body + "\n" + edge("END", label) + "\n";
    }

    /** Throws {@link IllegalArgumentException} if the text has no such block. */
    static byte[] read(String label, String text) {
        Matcher block = Pattern.compile(edge("BEGIN", label) + "([^-]+)" + edge("END", label))
                .matcher(text);
        if (!block.find()) {
            throw new IllegalArgumentException("No " + label);
        }
        return Base64.getMimeDecoder().decode(block.group(1));
    }

    private static String edge(String which, String label) {
        return "-----" + which + " " + label + "-----";
    }
}
