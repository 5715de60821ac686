package org.muster.app.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.app.Scene.on;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.muster.app.Scene;
import org.muster.app.TestServer;
import org.muster.domain.access.Role;
import tools.jackson.databind.JsonNode;

class FieldViewTest {

    private final Scene scene = TestServer.shared().staff().scene();

    @Test
    void a_masked_number_that_changes_is_named_and_one_that_is_only_respelt_is_not() {
        scene.draft("a");
        contact("chief", "", "970-555-0142");
        contact("supervisor", "", "970-555-0143");
        scene.approve("a");
        contact("chief", "970-555-0142", "(970) 555 0142");
        contact("supervisor", "970-555-0143", "970-555-0134");
        scene.approve("a");

        assertThat(view(false).at("/sheets/0/maskedChanges"))
                .map(JsonNode::asString)
                .containsExactly("personnel/supervisor/contact");
        assertThat(view(false).get("numbers")).isEmpty();
        assertThat(view(true).at("/sheets/0/maskedChanges")).isEmpty();
        assertThat(view(true).get("numbers")).map(JsonNode::asString).containsExactly("(970) 555 0142", "970-555-0134");
    }

    @Test
    void a_line_that_is_no_longer_for_emergencies_is_masked_in_the_earlier_revision_too() {
        scene.draft("a");
        scene.plan(Scene.adding("a", "communications", "c", Map.of("primary", "970-555-0199", "emergency", true)));
        scene.approve("a");
        assertThat(view(false).toString()).contains("555-0199");

        scene.plan(on(
                "a",
                "ChangeCell",
                "table",
                "communications",
                "row",
                "c",
                "column",
                "emergency",
                "previous",
                true,
                "value",
                false));
        scene.approve("a");
        assertThat(view(false).toString()).doesNotContain("555-0199");
    }

    @Test
    void a_phone_gets_the_last_six_revisions_and_none_while_the_list_is_withdrawn() {
        scene.draft("a");
        for (int revision = 1; revision <= 7; revision++) {
            scene.plan(Scene.typing("a", 2, 0, revision + " "));
            scene.approve("a");
        }
        assertThat(view(true).get("sheets"))
                .map(sheet -> sheet.get("revision").asInt())
                .containsExactly(7, 6, 5, 4, 3, 2);

        scene.send(scene.as(Role.IC), on("a", "WithdrawAssignmentList")).ok();
        assertThat(view(true).get("withdrawn").asBoolean()).isTrue();
        assertThat(view(true).toString()).doesNotContain("Hold the line");

        scene.send(scene.as(Role.IC), on("a", "RestoreAssignmentList")).ok();
        assertThat(view(true).toString()).contains("Hold the line");
    }

    private void contact(String post, String previous, String value) {
        scene.plan(on(
                "a",
                "ChangeCell",
                "table",
                "personnel",
                "row",
                post,
                "column",
                "contact",
                "previous",
                previous,
                "value",
                value));
    }

    private JsonNode view(boolean phones) {
        return scene.link("a", phones).get("/api/granted").ok().get("view");
    }
}
