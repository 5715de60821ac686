package org.muster.app.soak;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.muster.app.Api;
import org.muster.app.Socket;
import tools.jackson.databind.JsonNode;

/** A socket that sends commands, and puts their answers in the ledger. */
final class CommandSocket implements AutoCloseable {
    private static final int MOST_UNANSWERED = 100;
    private static final Duration GLANCE = Duration.ofMillis(20);

    private final Workplace place;
    private final Socket socket;
    private final BooleanSupplier killed;
    private final List<Errand.Plain> unanswered = new ArrayList<>();

    CommandSocket(Workplace place, Api api, BooleanSupplier killed) {
        this.place = place;
        this.socket = api.socket();
        this.killed = killed;
    }

    void send(Errand.Plain errand) {
        unanswered.add(errand);
        socket.send("command", "incident", place.mirror().incident(), "command", errand.json());
    }

    void exchange(List<Errand.Plain> errands) {
        for (Errand.Plain errand : errands) {
            send(errand);
            if (unanswered.size() == MOST_UNANSWERED) {
                settle();
            }
        }
        settle();
    }

    /** Returns once all that was sent has its answer, or the server has been killed and no answer is left to read. */
    void settle() {
        Patience patience = new Patience();
        while (!unanswered.isEmpty()) {
            Optional<JsonNode> answer = socket.poll(GLANCE);
            answer.ifPresent(this::note);
            if (answer.isEmpty()) {
                boolean open = socket.isOpen();
                if (killed.getAsBoolean()) {
                    return;
                }
                assertThat(open).as("the socket is open while the server lives").isTrue();
                patience.check(() -> "an answer to " + unanswered);
            }
        }
    }

    @Override
    public void close() {
        socket.close();
    }

    private void note(JsonNode answer) {
        Errand.Plain errand = unanswered.stream()
                .filter(each -> each.id().equals(answer.path("commandId").asString("")))
                .findFirst()
                .orElseThrow(() -> new AssertionError("An answer to nothing: " + answer));
        unanswered.remove(errand);
        place.ledger().answered(errand, Errand.Plain.replyIn(answer));
    }
}
