package org.muster.app.field;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.muster.app.Api;
import org.muster.app.Scene;
import org.muster.app.Staff;
import org.muster.app.TestServer;
import org.muster.domain.access.Role;
import org.muster.domain.form.Form;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class PrintedCodeTest {

    private static final Staff STAFF = TestServer.shared().staff();

    @ParameterizedTest
    @EnumSource(Form.class)
    void every_form_s_code_survives_a_fax_and_opens_its_list(Form form) throws IOException {
        Scene scene = new Scene(STAFF, form.toString());
        scene.draft("a");
        scene.plan(Scene.on("a", "SubmitAssignmentList", "version", 2));
        for (Role approver : form == Form.USCG ? List.of(Role.PSC, Role.OSC) : List.of(Role.IC)) {
            scene.send(scene.as(approver), Scene.on("a", "ApproveAssignmentList", "version", 2))
                    .ok();
        }

        Api link = scene.link("a", false);
        assertThat(codes(scene, scene.listPath("a") + "/pdf?link=masked"))
                .containsExactly(link.address() + "/f#" + link.token() + ".1");
        assertThat(link.get("/api/granted").ok().at("/view/location/division").asString())
                .isEqualTo("A");
    }

    @Test
    void in_a_packet_each_approved_list_and_its_204a_have_their_own_code_and_nothing_else_has_one() throws IOException {
        Scene scene = STAFF.scene();
        List.of("a", "b", "c").forEach(scene::draft);
        scene.approve("a");
        scene.plan(Scene.adding("a", "resources", "r", Map.of("identifier", "E-1", "attachment", true)));
        scene.approve("a");
        scene.approve("b");

        String a = "#" + scene.link("a", true).token() + ".2";
        String b = "#" + scene.link("b", true).token() + ".1";
        assertThat(codes(scene, scene.periodPath() + "/pdf?link=shown&drafts=true"))
                .map(code -> code.replaceFirst("[^#]*", ""))
                .containsExactly("", a, a, b, "");
    }

    @Test
    void a_link_is_issued_only_when_a_planner_prints_one_and_a_masked_sheet_never_leads_to_numbers() {
        Scene scene = STAFF.scene();
        scene.draft("a");
        scene.approve("a");
        String sheet = scene.listPath("a");

        assertThat(scene.planner().get(sheet + "/pdf").status()).isEqualTo(200);
        scene.planner().get(sheet + "/print-check?link=shown").ok();
        assertThat(scene.planner().get(sheet + "/pdf?link=shown&phones=masked").refusal())
                .isEqualTo("400 invalid-choice");
        assertThat(scene.planner().get(sheet + "/pdf?link=yes").refusal()).isEqualTo("400 invalid-choice");
        assertThat(scene.as(Role.SUPERVISOR).get(sheet + "/pdf?link=masked").refusal())
                .isEqualTo("403 forbidden");

        assertThat(scene.planner().get(scene.path() + "/grants").ok().get("grants"))
                .isEmpty();
    }

    @Test
    void a_link_lasts_a_day_past_its_period_and_a_reprint_follows_a_period_that_was_made_longer() {
        Scene scene = STAFF.scene();
        scene.draft("a");
        scene.approve("a");
        Api link = scene.link("a", false);
        JsonNode period = scene.planner().get(scene.periodPath()).ok();
        Instant end = Instant.now().plus(30, ChronoUnit.DAYS).truncatedTo(ChronoUnit.SECONDS);
        ObjectNode schedule = Api.object("name", "", "from", period.get("from"), "to", period.get("to"));
        scene.plan(Api.command(
                "ChangeOperationalPeriod",
                "period",
                Scene.PERIOD,
                "previous",
                schedule,
                "schedule",
                schedule.deepCopy().put("to", end.toString())));

        assertThat(scene.link("a", false)).isEqualTo(link);
        assertThat(link.get("/api/granted").ok().at("/grant/expires").asString())
                .isEqualTo(end.plus(1, ChronoUnit.DAYS).toString());
    }

    private static List<String> codes(Scene scene, String path) throws IOException {
        return Scanner.codes(scene.planner().get(path).response().body());
    }
}
