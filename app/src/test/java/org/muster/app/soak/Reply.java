package org.muster.app.soak;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.muster.domain.refusal.Reason;
import org.muster.storage.log.Entry;
import tools.jackson.databind.JsonNode;

/**
 * The server's last word on a command.
 *
 * @param refusal its code, or empty if the command was accepted
 * @param ack what the server said of the last event, by field
 */
record Reply(String refusal, Map<String, String> ack) {
    static final Reply UNCHANGED = new Reply(Reason.UNCHANGED.code(), Map.of());

    /** Reads a body or a socket's message, of which these fields make an acknowledgement. */
    static Reply of(JsonNode answer, String... fields) {
        return answer.has("code")
                ? new Reply(answer.get("code").asString(), Map.of())
                : new Reply(
                        "",
                        Stream.of(fields)
                                .collect(Collectors.toMap(
                                        field -> field,
                                        field -> answer.path(field).toString())));
    }

    boolean accepted() {
        return refusal.isEmpty();
    }

    boolean describes(Entry last) {
        return Map.of(
                        "position",
                        "" + last.position(),
                        "version",
                        "" + last.recorded().subject().version())
                .entrySet()
                .containsAll(ack.entrySet());
    }
}
