package org.muster.app.nodes;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.muster.app.Api;
import org.muster.app.Scene;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Types numbered words into a list of its own, and sends each again, unchanged, until it is acknowledged. */
final class DrillEditor {
    private static final Duration BETWEEN_WORDS = Duration.ofMillis(100);

    record Acknowledged(String commandId, int position, Instant firstSent, Instant answered) {}

    private final Scene scene;
    private final String list;
    private final Route route;
    private final StringBuilder typed = new StringBuilder();
    private final List<Acknowledged> acknowledged = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Void> typing;
    private volatile boolean finishing;
    private volatile boolean abandoned;

    DrillEditor(Scene scene, String list, Route route) {
        this.scene = scene;
        this.list = list;
        this.route = route;
        this.typing = CompletableFuture.runAsync(this::type, work -> new Thread(work).start());
    }

    String list() {
        return list;
    }

    /** Only once it has finished. */
    String typed() {
        return typed.toString();
    }

    List<Acknowledged> sentSince(Instant time) {
        if (typing.isCompletedExceptionally()) {
            typing.join();
        }
        return acknowledged.stream()
                .filter(ack -> ack.firstSent().isAfter(time))
                .toList();
    }

    void goHome() {
        route.goHome();
    }

    void finish() {
        finishing = true;
        typing.orTimeout(1, TimeUnit.MINUTES).join();
    }

    void abandon() {
        abandoned = true;
    }

    private void type() {
        while (!finishing && !abandoned) {
            String word = acknowledged.size() + " ";
            ObjectNode command = Scene.typing(list, acknowledged.size() + 1, typed.length(), word);
            Instant firstSent = Instant.now();
            Optional<JsonNode> ack = Optional.empty();
            while (ack.isEmpty() && !abandoned) {
                ack = send(command);
                ack.ifPresent(answer -> acknowledged.add(new Acknowledged(
                        command.get("commandId").asString(),
                        answer.get("position").asInt(),
                        firstSent,
                        Instant.now())));
                LockSupport.parkNanos(BETWEEN_WORDS.toNanos());
            }
            typed.append(word);
        }
    }

    private Optional<JsonNode> send(ObjectNode command) {
        try {
            Api.Answer answer = scene.send(route.api(), command);
            return answer.status() == 503 ? Optional.empty() : Optional.of(answer.ok());
        } catch (CompletionException nodeIsGone) {
            route.tryTheNextNode();
            return Optional.empty();
        }
    }
}
