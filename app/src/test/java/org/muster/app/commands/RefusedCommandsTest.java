package org.muster.app.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.app.Scene.on;
import static org.muster.app.Scene.typing;

import java.net.http.HttpRequest;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.muster.app.Api;
import org.muster.app.Scene;
import org.muster.app.Socket;
import org.muster.app.TestServer;
import org.muster.domain.access.Role;
import tools.jackson.databind.JsonNode;

class RefusedCommandsTest {
    private static final Scene SCENE = TestServer.shared().staff().scene();

    @BeforeAll
    static void draft() {
        SCENE.draft("a");
        SCENE.plan(on("a", "CreateAssignmentList").put("list", "empty").put("commandId", "used"));
        SCENE.as(Role.AUDITOR);
    }

    private static Arguments refused(String refusal, Role sender, Object command) {
        return Arguments.of(refusal, sender, Named.of("command", command.toString()));
    }

    static Stream<Arguments> commands() {
        return Stream.of(
                refused("400 malformed", Role.RESL, on("a", "AssignResource", "identifier", "No row")),
                refused("400 unknown-command", Role.RESL, on("a", "DeleteEverything")),
                refused("400 invalid-id", Role.RESL, on("a/b", "CreateAssignmentList")),
                refused("400 invalid-change", Role.RESL, typing("a", 2, 99, "x")),
                refused(
                        "400 invalid-count",
                        Role.RESL,
                        on("a", "AssignResource", "row", "r", "identifier", "E", "persons", -1)),
                refused("403 forbidden", Role.AUDITOR, typing("a", 2, 0, "x")),
                refused("403 not-a-signer", Role.RESL, on("a", "ApproveAssignmentList", "version", 2)),
                refused("404 no-such-list", Role.RESL, typing("z", 1, 0, "x")),
                refused("409 stale-version", Role.RESL, on("a", "SubmitAssignmentList", "version", 1)),
                refused(
                        "409 clash",
                        Role.RESL,
                        on("a", "ChangeField", "field", "division", "previous", "B", "value", "C")),
                refused("409 blocked", Role.RESL, on("empty", "SubmitAssignmentList", "version", 1)),
                refused(
                        "409 command-id-reused",
                        Role.RESL,
                        typing("a", 2, 0, "x").put("commandId", "used")),
                refused(
                        "413 field-too-long",
                        Role.RESL,
                        on("a", "AssignResource", "row", "r", "identifier", "x".repeat(2001))),
                refused("413 text-too-long", Role.RESL, typing("a", 2, 0, "x".repeat(50_000))),
                refused("413 message-too-large", Role.RESL, typing("a", 2, 0, "x".repeat(1_500_000))),
                refused(
                        "413 message-too-deep",
                        Role.RESL,
                        "{\"commandId\":\"deep\",\"x\":" + "[".repeat(40) + "]".repeat(40) + "}"),
                refused("400 malformed", Role.RESL, "{\"commandId\":\"broken\",\"type\":"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("commands")
    void each_gets_its_own_code_over_http_and_the_socket_and_changes_nothing(
            String refusal, Role sender, String command) {
        JsonNode before = SCENE.events();
        Api.Answer answer = SCENE.as(sender).post(SCENE.path() + "/commands", command.getBytes(UTF_8));
        assertThat(answer.refusal()).isEqualTo(refusal);
        assertThat(answer.response().headers().firstValue("Content-Type")).contains("application/problem+json");
        try (Socket socket = SCENE.as(sender).socket()) {
            socket.sendText(
                    "{\"type\":\"command\",\"incident\":\"" + SCENE.incident() + "\",\"command\":" + command + "}");
            JsonNode refused = socket.next("refused");
            assertThat(refused.get("code")).isEqualTo(answer.json().get("code"));
            assertThat(command).contains(refused.get("commandId").toString());
        }

        assertThat(SCENE.events()).isEqualTo(before);
    }

    @Test
    void a_body_is_json_whatever_its_content_type_says() {
        Api planner = SCENE.planner();
        String command = on("form", "CreateAssignmentList", "division", "a=b&c").toString();

        planner.send(planner.request(SCENE.path() + "/commands")
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString(command)))
                .ok();
        assertThat(SCENE.list("form").get("division").asString()).isEqualTo("a=b&c");
    }
}
