package org.muster.app.joining;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.muster.app.server.Server;
import org.muster.app.server.Settings;

/** Where people reach a server, which is not where it listens when that is every address or behind a proxy. */
public final class Joining {
    private static final Pattern THIS_MACHINE =
            Pattern.compile("localhost|127(\\.\\d+){3}|\\[::1]", Pattern.CASE_INSENSITIVE);

    private final URI listening;
    private final boolean onNetwork;
    private final List<URI> addresses;

    Joining(URI listening, @Nullable URI publicUrl, Supplier<List<Lan.Link>> links) {
        InetAddress bound = requireNonNull(new InetSocketAddress(listening.getHost(), 0).getAddress());
        this.listening = listening;
        this.onNetwork = !bound.isLoopbackAddress();
        if (publicUrl != null) {
            this.addresses = List.of(publicUrl);
        } else if (bound.isAnyLocalAddress()) {
            this.addresses = Lan.hosts(links.get()).stream().map(this::at).toList();
        } else {
            this.addresses = List.of(listening);
        }
    }

    public static Joining of(Server server, Settings settings) {
        return new Joining(server.address(), settings.publicUrl(), Lan::links);
    }

    /**
     * Where to send others, given how someone who is here already came. Whoever works at the server's own keyboard came
     * by a name that would lead a phone to itself.
     */
    public static URI forOthers(HttpServletRequest request, Settings settings) {
        URI reached = URI.create(request.getRequestURL().toString()).resolve("/");
        URI listening =
                URI.create(request.getScheme() + "://" + settings.hostInAddress() + ":" + request.getLocalPort());
        return forOthers(reached, listening, settings.publicUrl(), Lan::links);
    }

    static URI forOthers(URI reached, URI listening, @Nullable URI publicUrl, Supplier<List<Lan.Link>> links) {
        return publicUrl == null
                        && !THIS_MACHINE
                                .matcher(String.valueOf(reached.getHost()))
                                .matches()
                ? reached
                : new Joining(listening, publicUrl, links).link("/");
    }

    public URI link(String path) {
        return (addresses.isEmpty() ? at("127.0.0.1") : addresses.get(0)).resolve(path);
    }

    /** Says how to join, if anyone else can, and then that the server is ready. */
    public void announce() {
        // Java 19 gave the property its lasting name.
        String encoding = System.getProperty(
                "stdout.encoding",
                System.getProperty(
                        "sun.stdout.encoding", Charset.defaultCharset().name()));
        announcement(Charset.isSupported(encoding) ? Charset.forName(encoding) : US_ASCII)
                .forEach(System.out::println);
    }

    List<String> announcement(Charset terminal) {
        List<String> lines = new ArrayList<>();
        if (addresses.isEmpty()) {
            lines.add("This machine is on no network yet. Once it is, restart Muster to see the address to join at.");
        } else if (onNetwork) {
            lines.addAll(TerminalCode.draw(addresses.get(0).toString(), terminal));
            lines.add("To join, scan the code or open " + addresses.get(0));
            addresses.stream().skip(1).forEach(other -> lines.add("On another of this machine's networks: " + other));
        }
        lines.add("Muster is ready at " + listening);
        return lines;
    }

    private URI at(String host) {
        return URI.create(listening.getScheme() + "://" + host + ":" + listening.getPort());
    }
}
