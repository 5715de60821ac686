package org.muster.app.nodes;

import java.net.URI;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.muster.app.Api;

/** Plays the proxy for one client of the drill: it keeps to a node until that node is gone. */
final class Route {
    private final List<URI> nodes;
    private final int home;
    private final String token;
    private final AtomicInteger current;

    Route(List<URI> nodes, int home, String token) {
        this.nodes = nodes;
        this.home = home;
        this.token = token;
        this.current = new AtomicInteger(home);
    }

    Api api() {
        return new Api(nodes.get(current.get() % nodes.size()), token);
    }

    void tryTheNextNode() {
        current.incrementAndGet();
    }

    void goHome() {
        current.set(home);
    }
}
