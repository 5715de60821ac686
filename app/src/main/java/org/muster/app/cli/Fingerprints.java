package org.muster.app.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.muster.app.server.CannotStart;
import org.muster.domain.refusal.Refused;
import org.muster.storage.keys.Signer;
import org.muster.storage.proof.Digits;

/** Keys as an operator names them: by fingerprint or by a file with the public key, with commas between. */
final class Fingerprints {
    private static final int LARGEST_FILE = 4096;

    private Fingerprints() {}

    static Set<String> of(@Nullable String keys) {
        return keys == null
                ? Set.of()
                : Arrays.stream(keys.split(",", -1)).map(Fingerprints::one).collect(Collectors.toUnmodifiableSet());
    }

    private static String one(String key) {
        try {
            return Digits.ofFingerprint(key);
        } catch (Refused notAFingerprint) {
            return inFile(key)
                    .orElseThrow(
                            () -> new CannotStart(
                                    "\"" + key
                                            + "\" is neither a fingerprint of 64 digits nor a file with an Ed25519 public key in PEM."));
        }
    }

    private static Optional<String> inFile(String name) {
        try (InputStream in = Files.newInputStream(Path.of(name))) {
            return Signer.fromPem(new String(in.readNBytes(LARGEST_FILE), US_ASCII))
                    .map(Signer::fingerprint);
        } catch (IOException | InvalidPathException notAFile) {
            return Optional.empty();
        }
    }
}
