package org.muster.app.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.muster.app.Api;
import org.muster.app.Scene;
import org.muster.app.TestServer;
import org.muster.domain.access.Role;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class CommentsTest {
    private final Scene scene = TestServer.shared().staff().scene();

    /** All that a supervisor can read of the list, but for the log's position. */
    private List<JsonNode> inTheField() {
        Api supervisor = scene.as(Role.SUPERVISOR);
        return Stream.of(scene.periodPath(), scene.listPath("a"))
                .<JsonNode>map(path -> ((ObjectNode) supervisor.get(path).ok()).without("position"))
                .toList();
    }

    @Test
    void the_staff_read_a_comment_and_the_field_sees_no_trace_of_it() {
        scene.draft("a");
        scene.approve("a");
        List<JsonNode> before = inTheField();

        scene.plan(Scene.on("a", "AddComment", "comment", "c1", "block", "resources", "text", "Is Ríos fit?"));

        JsonNode comment = scene.as(Role.AUDITOR)
                .get(scene.listPath("a") + "/comments")
                .ok()
                .at("/comments/0");
        assertThat(comment.at("/remarks/0/text").asString()).isEqualTo("Is Ríos fit?");
        assertThat(scene.list("a").get("comments")).isEqualTo(Api.object("open", 1, "events", 1));
        assertThat(inTheField()).isEqualTo(before);
    }
}
