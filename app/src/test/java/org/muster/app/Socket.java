package org.muster.app;

import static org.awaitility.Awaitility.await;

import java.net.URI;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A client of the live socket that keeps what it is sent. */
public final class Socket implements WebSocket.Listener, AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final List<JsonNode> received = new ArrayList<>();
    private final CompletableFuture<Integer> closed = new CompletableFuture<>();
    private final StringBuilder parts = new StringBuilder();
    private final StringBuilder transcript = new StringBuilder();
    private final WebSocket socket;
    private CompletableFuture<Void> reading = CompletableFuture.completedFuture(null);

    Socket(Api api) {
        this(api, Map.of());
    }

    Socket(Api api, Map<String, String> headers) {
        this(api, headers, "/api/live");
    }

    Socket(Api api, Map<String, String> headers, String path) {
        WebSocket.Builder builder = Api.HTTP.newWebSocketBuilder();
        headers.forEach(builder::header);
        if (api.token() != null) {
            builder.header("Authorization", "Bearer " + api.token());
        }
        this.socket = builder.buildAsync(URI.create("ws://" + api.address().getAuthority() + path), this)
                .join();
    }

    public void send(String type, Object... namesAndValues) {
        sendText(Api.object(namesAndValues).put("type", type).toString());
    }

    public void sendText(String text) {
        socket.sendText(text, true).join();
    }

    /** Waits for a message of this type, and takes it. */
    public JsonNode next(String type) {
        return next(message -> message.get("type").asString().equals(type));
    }

    public JsonNode next(Predicate<JsonNode> wanted) {
        return await().atMost(PATIENCE)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(2))
                .until(() -> take(wanted), Optional::isPresent)
                .orElseThrow();
    }

    /** Takes the oldest message, unless none comes in this time. */
    public synchronized Optional<JsonNode> poll(Duration time) {
        if (received.isEmpty()) {
            try {
                TimeUnit.NANOSECONDS.timedWait(this, time.toNanos());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
        return take(message -> true);
    }

    /** Takes events, in the order in which they came, until one has this position. */
    public List<JsonNode> eventsUpTo(long position) {
        List<JsonNode> events = new ArrayList<>();
        while (events.isEmpty() || events.get(events.size() - 1).get("position").asLong() < position) {
            next("events").get("events").forEach(events::add);
        }
        return events;
    }

    /** The messages that have come and not been taken. */
    public synchronized List<JsonNode> untaken() {
        return List.copyOf(received);
    }

    /** Every character that has come, taken or not. */
    public synchronized String transcript() {
        return transcript.toString();
    }

    /** Stops reading, until what this returns is run. */
    public synchronized Runnable pause() {
        CompletableFuture<Void> resumed = new CompletableFuture<>();
        reading = resumed;
        return () -> resumed.complete(null);
    }

    public boolean isOpen() {
        return !closed.isDone();
    }

    public int closeCode() {
        return closed.orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
    }

    @Override
    public synchronized CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
        parts.append(part);
        transcript.append(part);
        if (last) {
            received.add(JsonMapper.shared().readTree(parts.toString()));
            parts.setLength(0);
            notifyAll();
        }
        CompletableFuture<Void> unused = reading.thenRun(() -> from.request(1));
        return null;
    }

    @Override
    public CompletionStage<?> onClose(WebSocket from, int code, String reason) {
        closed.complete(code);
        return null;
    }

    @Override
    public void onError(WebSocket from, Throwable error) {
        closed.complete(1006);
    }

    @Override
    public void close() {
        socket.abort();
    }

    private synchronized Optional<JsonNode> take(Predicate<JsonNode> wanted) {
        Optional<JsonNode> found = received.stream().filter(wanted).findFirst();
        found.ifPresent(received::remove);
        return found;
    }
}
