package org.muster.app.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.muster.app.Api;
import org.muster.app.Scene;
import org.muster.app.TestServer;
import tools.jackson.databind.JsonNode;

class CarryingTest {
    private final Scene scene = TestServer.shared().staff().scene();

    private JsonNode read(String path) {
        return scene.planner().get(path).ok();
    }

    @Test
    void a_period_is_previewed_carried_in_part_and_compared_with_its_origin() {
        List.of("a", "b", "c").forEach(scene::draft);
        scene.plan(
                Scene.adding("a", "resources", "r1", Map.of("identifier", "Engine 12", "lastWorkDay", "2026-07-14")));

        assertThat(read(scene.periodPath() + "/leaving").get("leaving"))
                .containsExactly(Api.object(
                        "list",
                        "a",
                        "row",
                        "r1",
                        "identifier",
                        "Engine 12",
                        "reason",
                        "pastLastWorkDay",
                        "lastWorkDay",
                        "2026-07-14"));
        assertThat(read(scene.periodPath() + "/leaving?day=2026-07-14").get("leaving"))
                .isEmpty();
        assertThat(scene.planner()
                        .get(scene.periodPath() + "/leaving?day=Tuesday")
                        .refusal())
                .isEqualTo("400 invalid-day");

        scene.plan(Api.command(
                "OpenOperationalPeriod",
                "period",
                "day2",
                "from",
                "2026-07-15T12:00Z",
                "to",
                "2026-07-16T00:00Z",
                "carryForwardFrom",
                Scene.PERIOD,
                "lists",
                List.of("a", "b"),
                "leaveOut",
                List.of(Map.of("list", "a", "row", "r1"))));
        scene.plan(Scene.on("new", "CreateAssignmentList").put("period", "day2"));

        assertThat(read(scene.path() + "/periods/day2/origin"))
                .isEqualTo(Api.object(
                        "carriedFrom",
                        Scene.PERIOD,
                        "lists",
                        List.of(
                                Api.object("list", "a", "differences", List.of("resources/r1")),
                                Api.object("list", "b", "differences", List.of()))));
        assertThat(read(scene.periodPath() + "/origin").get("carriedFrom").isNull())
                .isTrue();
    }
}
