package org.muster.app.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.muster.app.server.CannotStart;
import org.muster.app.server.Exposure;
import org.muster.app.server.Proxies;
import org.muster.app.server.Tls;
import picocli.CommandLine.Option;

/** What stands between a server and the network. */
final class ExposureOptions {
    @Option(
            names = "--tls-certificate",
            paramLabel = "FILE",
            description = "Serves https with this PEM certificate, followed by its chain.")
    private @Nullable Path certificate;

    @Option(names = "--tls-key", paramLabel = "FILE", description = "The certificate's private key, as PEM.")
    private @Nullable Path key;

    @Option(
            names = "--trusted-proxies",
            paramLabel = "ADDRS",
            description = "Whose X-Forwarded headers to believe, such as 127.0.0.1,10.0.0.0/24.")
    private @Nullable String proxies;

    Exposure exposure() {
        if ((certificate == null) != (key == null)) {
            throw new CannotStart("Give both --tls-certificate and --tls-key, or neither.");
        }
        return new Exposure(
                certificate == null || key == null ? null : Tls.read(certificate, key),
                proxies == null ? null : Proxies.parse(proxies),
                // A secret has no option, since other users of a machine can read a command line.
                System.getenv("MUSTER_METRICS_TOKEN"));
    }
}
