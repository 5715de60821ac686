package org.muster.app.server;

import java.time.Duration;
import org.muster.storage.keys.Keyring;

/** With which key a server signs checkpoints, and how often while an incident changes. */
public record Signing(Keyring keys, Duration interval) {
    public static final int DEFAULT_SECONDS = 60;

    /** For data that does not outlive the process. */
    public static Signing temporary() {
        return new Signing(Keyring.temporary(), Duration.ofSeconds(DEFAULT_SECONDS));
    }
}
