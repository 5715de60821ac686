package org.muster.app.server;

import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.muster.domain.input.Limits;

/** What the operator chose. With {@code adminPassword}, a first start makes the account {@code admin}. */
public record Settings(
        String host,
        int port,
        @Nullable URI publicUrl,
        @Nullable String adminPassword,
        Limits limits,
        Traffic traffic,
        Exposure exposure) {
    public Settings(
            String host,
            int port,
            @Nullable URI publicUrl,
            @Nullable String adminPassword,
            Limits limits,
            Traffic traffic) {
        this(host, port, publicUrl, adminPassword, limits, traffic, Exposure.PLAIN);
    }

    /** The host as a URL spells it. */
    public String hostInAddress() {
        return host.contains(":") ? "[" + host + "]" : host;
    }

    @Override
    public String toString() {
        return "Settings[" + host + ":" + port + "]";
    }
}
