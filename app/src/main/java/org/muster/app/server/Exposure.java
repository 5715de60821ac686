package org.muster.app.server;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.tomcat.ConfigurableTomcatWebServerFactory;

/** How a server meets the network. With {@code metricsToken}, a scraper needs no account. */
public record Exposure(
        @Nullable Tls tls,
        @Nullable Proxies proxies,
        @Nullable String metricsToken) {
    public static final Exposure PLAIN = new Exposure(null, null, null);

    private static final int SHORTEST_TOKEN = 16;

    public Exposure {
        if (metricsToken != null && !metricsToken.isEmpty() && metricsToken.length() < SHORTEST_TOKEN) {
            throw new CannotStart("Make MUSTER_METRICS_TOKEN at least " + SHORTEST_TOKEN + " characters long.");
        }
    }

    String scheme() {
        return tls == null ? "http" : "https";
    }

    void applyTo(ConfigurableTomcatWebServerFactory tomcat) {
        if (tls != null) {
            tls.applyTo(tomcat);
        }
        if (proxies != null) {
            tomcat.addEngineValves(proxies.valve());
        }
    }

    @Override
    public String toString() {
        return "Exposure[" + scheme() + "]";
    }
}
