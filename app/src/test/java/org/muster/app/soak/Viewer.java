package org.muster.app.soak;

import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.Random;
import org.muster.app.Api;
import org.muster.app.Socket;
import org.muster.app.soak.Tally.Count;
import tools.jackson.databind.JsonNode;

/** Keeps the mirror up from a socket that it drops now and then, and resumes by position. */
final class Viewer implements AutoCloseable {
    private static final Duration GLANCE = Duration.ofMillis(2);
    private static final int MESSAGES_PER_DROP = 50;

    private final Workplace place;
    private final Api api;
    private final Random random;
    private Socket socket;

    Viewer(Workplace place, URI server, Random random) {
        this.place = place;
        this.api = place.admin().at(server);
        this.random = random;
        subscribe();
    }

    /** Takes the next message, if one comes soon. */
    void listen() {
        if (!socket.isOpen()) {
            subscribe();
        }
        if (takeOne() && random.nextInt(MESSAGES_PER_DROP) == 0) {
            socket.close();
            place.tally().add(Count.DROPPED_SOCKETS, 1);
            subscribe();
        }
    }

    /** Takes what has come, since an event that anyone was shown must outlive a kill too. */
    @Override
    public void close() {
        while (takeOne()) {}
        socket.close();
    }

    private boolean takeOne() {
        Optional<JsonNode> message = socket.poll(GLANCE);
        message.ifPresent(events -> events.required("events").forEach(place.mirror()::add));
        return message.isPresent();
    }

    private void subscribe() {
        socket = api.socket();
        socket.send(
                "subscribe",
                "incident",
                place.mirror().incident(),
                "after",
                place.mirror().head().position());
    }
}
