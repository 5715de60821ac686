package org.muster.app.wall;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.app.Api.command;
import static org.muster.app.Api.object;
import static org.muster.app.Scene.on;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.muster.app.Api;
import org.muster.app.Scene;
import org.muster.app.Socket;
import org.muster.app.Staff;
import org.muster.app.TestServer;
import org.muster.domain.access.Role;
import org.muster.domain.table.CellKind;
import org.muster.domain.table.Column;
import org.muster.domain.table.Table;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Pairs screens as a planner does, and reads every byte that they are sent. */
class DisplayTest {
    private static final String NUMBER = "970-555-0142";
    private static final String EMERGENCY = "303-867-5309";

    private final Staff staff = TestServer.shared().staff();
    private final Scene scene = staff.scene();

    @Test
    void a_screen_reads_nothing_until_its_code_is_confirmed_and_then_only_its_wall() {
        Api screen = newScreen();
        String code = offer(screen).get("code").asString();
        assertThat(screen.get("/api/granted").refusal()).isEqualTo("401 unknown-grant");
        assertThat(confirm(object("code", "AAAAAA")).refusal()).isEqualTo("404 no-such-code");
        assertThat(confirm(object("code", code, "days", 0)).refusal()).isEqualTo("400 malformed");
        assertThat(confirm(object("code", code, "views", List.of())).refusal()).isEqualTo("400 empty-field");

        confirm(object("code", code)).ok();

        assertThat(offer(screen).get("code").isNull()).isTrue();
        assertThat(screen.get("/api/granted").ok().at("/view/period/period").asString())
                .isEqualTo(Scene.PERIOD);
        assertThat(confirm(object("code", code, "phones", true)).refusal()).isEqualTo("404 no-such-code");
        assertThat(screen.get(scene.periodPath() + "/wall").refusal()).isEqualTo("401 unauthenticated");
        assertThat(screen.post("/api/granted/acknowledgements", object("revision", 1))
                        .status())
                .isBetween(400, 403);
        assertThat(new Api(screen.address(), "short")
                        .post("/api/granted/pairing", object())
                        .refusal())
                .isEqualTo("400 malformed");
    }

    @Test
    void a_number_in_any_field_reaches_only_a_display_that_was_issued_to_show_it() {
        try (Tap drafts = new Tap(object("drafts", true));
                Tap inForce = new Tap(object());
                Tap unmasked = new Tap(object("drafts", true, "phones", true))) {
            writeTheNumberEverywhere();
            scene.approve("a");

            for (Tap masked : List.of(drafts, inForce)) {
                assertThat(masked.allUntil(view -> view.at("/lists/0/revision").asInt(0) == 1))
                        .contains("identifier ***-****", "Hold the line.", EMERGENCY)
                        .doesNotContain("555-0", "970-");
            }
            assertThat(unmasked.allUntil(view -> view.at("/lists/0/revision").asInt(0) == 1))
                    .contains("contact " + NUMBER);
            assertThat(scene.as(Role.SUPERVISOR)
                            .get(scene.periodPath() + "/wall")
                            .ok()
                            .toString())
                    .contains("Hold the line.")
                    .doesNotContain("555-0", "970-", "Spare");
        }
    }

    @Test
    void a_display_hears_that_the_incident_is_closed() {
        try (Tap inForce = new Tap(object())) {
            scene.send(scene.as(Role.DOCL), command("CloseIncident")).ok();

            assertThat(inForce.allUntil(view -> view.get("closed").asBoolean()))
                    .containsSubsequence("\"closed\":false", "\"closed\":true");
        }
    }

    @Test
    void a_number_is_masked_on_a_draft_before_it_is_whole() {
        scene.draft("a");
        try (Tap drafts = new Tap(object("drafts", true))) {
            scene.plan(Scene.typing("a", 2, 0, "Call 970-555-014 or "));

            assertThat(drafts.allUntil(view -> view.toString().contains("Call ")))
                    .doesNotContain("555-0");
        }
    }

    @Test
    void the_plan_in_force_tells_of_no_draft_and_no_wall_of_a_comment_or_another_incident() {
        scene.draft("a");
        scene.approve("a");
        try (Tap inForce = new Tap(object());
                Tap drafts = new Tap(object("drafts", true));
                Socket editor = scene.planner().socket()) {
            editor.send("presence", "incident", scene.incident(), "period", Scene.PERIOD, "editor", "e1", "list", "a");
            staff.scene().plan(on("x", "CreateAssignmentList", "division", "Elsewhere"));
            scene.plan(command("CheckInResource", "resource", "e9", "cells", object("identifier", "Unapproved spare")));
            scene.plan(on("a", "AssignResource", "row", "r", "identifier", "Unapproved engine"));
            scene.plan(on("b", "CreateAssignmentList", "division", "Unapproved division"));
            scene.plan(on("a", "AddComment", "comment", "c", "block", "workAssignment", "text", "Between us"));
            assertThat(drafts.allUntil(view -> view.at("/lists/0/editing").size() == 1
                            && view.get("lists").size() == 2))
                    .contains("Unapproved engine", "Unapproved spare", "\"editing\":[\"The resl\"]")
                    .doesNotContain("Between us", "Elsewhere");
            scene.send(scene.as(Role.SUPERVISOR), on("a", "AcknowledgeRevision", "revision", 1))
                    .ok();

            assertThat(inForce.allUntil(
                            view -> view.at("/changes/0/what").asString("").equals("received")))
                    .contains("\"awaitsReceipt\":true", "\"awaitsReceipt\":false")
                    .doesNotContain("Unapproved", "Between us", "Elsewhere", "The resl", "\"draft\"");
        }
    }

    @Test
    void the_latest_changes_join_what_was_done_in_one_go_and_say_what_a_correction_touched() {
        scene.draft("a");
        scene.approve("a");
        for (int n = 1; n <= 2; n++) {
            scene.plan(command("CheckInResource", "resource", "e" + n, "cells", object("identifier", "Engine " + n)));
        }
        List<JsonNode> cards = List.of(object("resource", "e1"), object("resource", "e2"));
        scene.plan(command("PlaceResources", "period", Scene.PERIOD, "toList", "a", "cards", cards));
        assertThat(wall("").at("/changes/0/names").toString()).isEqualTo("[\"Engine 2\",\"Engine 1\"]");

        scene.approve("a");

        JsonNode changes = wall("?inForce=true").get("changes");
        assertThat(changes.findValuesAsString("what")).containsExactly("issued", "issued");
        assertThat(changes.at("/0/parts").toString()).isEqualTo("[\"resources\"]");
    }

    @Test
    void a_display_gets_only_what_its_views_show_and_is_cut_off_when_revoked() {
        scene.draft("a");
        scene.plan(on("a", "AssignResource", "row", "r", "identifier", "Engine 1", "leader", "Lee Tanaka"));
        try (Tap overview = new Tap(object("drafts", true, "views", List.of("overview")))) {
            assertThat(overview.allUntil(view -> true))
                    .contains("Hold the line.")
                    .doesNotContain("Lee Tanaka");

            Api planner = scene.planner();
            planner.send(planner.request(scene.path() + "/grants/" + overview.id)
                            .DELETE())
                    .ok();

            assertThat(overview.socket.closeCode()).isEqualTo(4401);
        }
    }

    private void writeTheNumberEverywhere() {
        scene.plan(command("ChangeIncident", "field", "name", "previous", "Cedar Fire", "value", "Cedar " + NUMBER));
        scene.plan(command(
                "CheckInResource",
                "resource",
                "e" + NUMBER,
                "cells",
                object("identifier", "Spare " + NUMBER, "leader", NUMBER, "requestNumber", NUMBER)));
        scene.draft("a");
        scene.plan(Scene.typing("a", 2, 14, "x".repeat(376) + " " + NUMBER));
        scene.plan(on(
                "a",
                "ChangeSpecialInstructions",
                "baseVersion",
                3,
                "changes",
                List.of(object("from", 0, "to", 0, "insert", NUMBER))));
        for (String field : List.of("branch", "group", "stagingArea", "preparerName")) {
            scene.plan(on("a", "ChangeField", "field", field, "previous", "", "value", NUMBER));
        }
        for (Table table : List.of(Table.PERSONNEL, Table.RESOURCES, Table.COMMUNICATIONS, Table.PARAGRAPHS)) {
            ObjectNode cells = table == Table.PERSONNEL ? object("post", "supervisor") : object();
            for (Column column : table.columns()) {
                if (!column.isLink() && (column.kind() == CellKind.TEXT || column.kind() == CellKind.LONG_TEXT)) {
                    cells.put(column.toString(), column + " " + NUMBER);
                }
            }
            scene.plan(Scene.adding("a", table.toString(), "r", cells));
        }
        scene.plan(Scene.adding("a", "communications", "medic", object("primary", EMERGENCY, "emergency", true)));
    }

    private JsonNode wall(String query) {
        return scene.planner().get(scene.periodPath() + "/wall" + query).ok();
    }

    private Api newScreen() {
        return new Api(staff.admin().address(), UUID.randomUUID().toString());
    }

    private static JsonNode offer(Api screen) {
        return screen.post("/api/granted/pairing", object()).ok();
    }

    private Api.Answer confirm(ObjectNode choices) {
        return scene.planner().post(scene.path() + "/displays", choices.put("name", "Planning room"));
    }

    /** A paired screen that keeps all that it is sent. */
    private final class Tap implements AutoCloseable {
        private final Api screen = newScreen();
        private final List<JsonNode> taken = new ArrayList<>();
        private final String id;
        private final Socket socket;

        Tap(ObjectNode choices) {
            id = confirm(choices.set("code", offer(screen).get("code")))
                    .ok()
                    .get("id")
                    .asString();
            socket = screen.grantedSocket();
            taken.add(socket.next("view"));
        }

        /** Every message up to the view that is waited for, and then the answer over HTTP. */
        String allUntil(Predicate<JsonNode> view) {
            while (!view.test(taken.get(taken.size() - 1).get("view"))) {
                taken.add(socket.next("view"));
            }
            return "" + taken + socket.untaken()
                    + new String(screen.get("/api/granted").response().body(), UTF_8);
        }

        @Override
        public void close() {
            socket.close();
        }
    }
}
