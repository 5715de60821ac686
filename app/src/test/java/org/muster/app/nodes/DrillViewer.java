package org.muster.app.nodes;

import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import org.muster.app.Api;
import org.muster.app.Scene;
import org.muster.app.Socket;
import tools.jackson.databind.JsonNode;

/** Keeps every event that it is sent, and resumes by position whenever its socket ends. */
final class DrillViewer implements AutoCloseable {
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(100);

    private final Scene scene;
    private final Route route;
    private final Queue<JsonNode> events = new ConcurrentLinkedQueue<>();
    private volatile boolean closed;

    DrillViewer(Scene scene, Route route) {
        this.scene = scene;
        this.route = route;
        new Thread(this::view).start();
    }

    List<JsonNode> events() {
        return List.copyOf(events);
    }

    void goHome() {
        route.goHome();
    }

    @Override
    public void close() {
        closed = true;
    }

    private void view() {
        while (!closed) {
            Api node = route.api();
            try (Socket socket = node.socket()) {
                socket.send("subscribe", "incident", scene.incident(), "after", events.size());
                while (!closed && node.equals(route.api()) && socket.isOpen() && takeFrom(socket)) {
                    LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
                }
            } catch (CompletionException nodeIsGone) {
                route.tryTheNextNode();
            }
            LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
        }
    }

    /** False if the subscription was refused. */
    private boolean takeFrom(Socket socket) {
        for (int waiting = socket.untaken().size(); waiting > 0; waiting--) {
            JsonNode message = socket.next(any -> true);
            if (!message.has("events")) {
                return false;
            }
            message.get("events").forEach(events::add);
        }
        return true;
    }
}
