package org.muster.storage.proof;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import org.muster.storage.keys.ServerKey;
import org.muster.storage.keys.Signer;

/**
 * A key's word that a log had this hash at this position. It is no event: it takes no position and changes nothing.
 *
 * @param key the public key, in Base64
 * @param signature in Base64
 */
public record Checkpoint(
        String incident, long position, String hash, Instant time, Occasion occasion, String key, String signature) {

    public static Checkpoint sign(
            ServerKey key, String incident, long position, String hash, Instant now, Occasion occasion) {
        Instant time = now.truncatedTo(ChronoUnit.MILLIS);
        String signature =
                Base64.getEncoder().encodeToString(key.sign(statement(incident, position, hash, time, occasion)));
        return new Checkpoint(
                incident, position, hash, time, occasion, key.signer().encoded(), signature);
    }

    public Signer signer() {
        return new Signer(key);
    }

    /** Whether the key that it names did sign it. Whose key that is, is another question. */
    public boolean verifies() {
        try {
            return signer().signed(
                            statement(incident, position, hash, time, occasion),
                            Base64.getDecoder().decode(signature));
        } catch (IllegalArgumentException notBase64) {
            return false;
        }
    }

    /** Tells apart the checkpoints of one position. Nodes that sign the same approval fill one slot; each export has its own. */
    public String slot() {
        return occasion + " " + key + (occasion == Occasion.EXPORT ? " " + time.toEpochMilli() : "");
    }

    private static byte[] statement(String incident, long position, String hash, Instant time, Occasion occasion) {
        return String.join(
                        "\n",
                        "muster checkpoint 1",
                        incident,
                        Long.toString(position),
                        hash,
                        time.toString(),
                        occasion.toString(),
                        "")
                .getBytes(UTF_8);
    }
}
