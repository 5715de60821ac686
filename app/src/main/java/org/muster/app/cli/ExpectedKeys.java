package org.muster.app.cli;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Whose archive it must be. */
final class ExpectedKeys {
    @Option(
            names = "--key",
            paramLabel = "KEYS",
            description =
                    "The fingerprint, or the public key's PEM file, of the key that must have signed. Commas go between several.")
    private @Nullable String keys;

    Set<String> fingerprints() {
        return Fingerprints.of(keys);
    }
}
