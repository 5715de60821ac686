package org.muster.app.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;
import static org.muster.app.Scene.on;
import static org.muster.app.Scene.typing;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.muster.app.Api;
import org.muster.app.Scene;
import org.muster.app.TestServer;
import org.muster.domain.access.Role;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class ReadingTest {
    private final Scene scene = TestServer.shared().staff().scene();
    private final Api planner = scene.planner();

    @Test
    void a_row_has_typed_cells_and_an_unknown_head_count_is_null() {
        scene.draft("a");
        scene.plan(on("a", "AssignResource", "row", "r", "identifier", "TBD", "shared", true));

        JsonNode row = scene.list("a").at("/resources/0");
        assertThat(((ObjectNode) row).retain("row", "identifier", "leader", "persons", "shared"))
                .isEqualTo(Api.object("row", "r", "identifier", "TBD", "leader", "", "shared", true)
                        .putNull("persons"));
    }

    @Test
    void a_time_shows_the_list_after_the_last_event_up_to_it() {
        scene.draft("a");
        JsonNode events = scene.events();
        Instant typed = Instant.parse(events.get(events.size() - 1).get("time").asString());
        await().pollDelay(Duration.ZERO).until(() -> Instant.now().isAfter(typed.plusMillis(1)));
        scene.plan(typing("a", 2, 0, "Later. "));

        JsonNode then = planner.get(scene.listPath("a") + "?at=" + typed.atOffset(ZoneOffset.ofHours(2)))
                .ok();
        assertThat(then.get("workAssignment").asString()).isEqualTo("Hold the line.");
    }

    @ParameterizedTest
    @CsvSource({
        "?at=3, 404 no-such-list",
        "?at=2001-01-01T00:00:00Z, 404 no-such-period",
        "?at=99, 409 position-ahead",
        "?at=noon, 400 malformed",
        "?revision=1, 404 no-such-revision",
        "?revision=one, 400 malformed",
        "/pdf?revision=one, 400 malformed",
        "/history?limit=0, 400 malformed"
    })
    void a_state_that_the_list_never_had_is_refused(String query, String refusal) {
        scene.draft("a");

        assertThat(planner.get(scene.listPath("a") + query).refusal()).isEqualTo(refusal);
    }

    @Test
    void events_come_in_pages_and_can_be_narrowed_to_a_list() {
        scene.draft("a");
        scene.draft("b");

        assertThat(planner.get(scene.path() + "/events?after=2&limit=3").ok().get("events"))
                .map(event -> event.get("position").asInt())
                .containsExactly(3, 4, 5);
        assertThat(planner.get(scene.path() + "/events?period=day1&list=b").ok().get("events"))
                .map(event -> event.get("version").asInt())
                .containsExactly(1, 2);
    }

    @Test
    void the_overview_is_in_the_plans_order_with_head_counts_and_checks() {
        scene.draft("b");
        scene.plan(on("a", "CreateAssignmentList", "division", "A"));
        scene.plan(on("b", "AssignResource", "row", "r", "identifier", "Engine 1", "persons", 4));
        scene.plan(on("b", "AssignResource", "row", "s", "identifier", "Dozer 2"));

        assertThat(planner.get(scene.periodPath()).ok().get("lists"))
                .extracting(
                        list -> list.get("division").asString(),
                        list -> list.get("persons").asInt(),
                        list -> list.get("uncounted").asInt(),
                        list -> list.at("/checks/0/code").asString(""))
                .containsExactly(tuple("A", 0, 0, "no-work-assignment"), tuple("B", 4, 1, "no-supervisor"));
    }

    @Test
    void a_signers_queue_holds_just_what_still_lacks_their_signature() {
        for (String list : List.of("approved", "initialled", "edited")) {
            scene.draft(list);
            scene.plan(on(list, "SubmitAssignmentList", "version", 2));
        }
        scene.send(scene.as(Role.IC), on("approved", "ApproveAssignmentList", "version", 2))
                .ok();
        scene.send(scene.as(Role.OSC), on("initialled", "InitialAssignmentList", "version", 2))
                .ok();
        scene.plan(typing("edited", 2, 0, "x"));
        Function<Role, JsonNode> queue =
                role -> scene.as(role).get(scene.path()).ok().get("waiting");

        assertThat(queue.apply(Role.IC))
                .containsExactly(Api.object("period", "day1", "list", "initialled", "kind", "approved"));
        assertThat(queue.apply(Role.PSC))
                .containsExactly(Api.object("period", "day1", "list", "initialled", "kind", "initialled"));
        assertThat(queue.apply(Role.OSC)).isEmpty();
        assertThat(queue.apply(Role.RESL)).isEmpty();
    }

    @Test
    void a_supervisor_sees_no_draft_by_any_route_and_sees_a_withdrawal() {
        Api supervisor = scene.as(Role.SUPERVISOR);
        scene.draft("a");
        scene.draft("unapproved");
        scene.approve("a");
        JsonNode overview = supervisor.get(scene.periodPath()).ok();
        long edited = scene.plan(typing("a", 2, 0, "Secret. ")).get("position").asLong();

        assertThat(overview.get("lists")).hasSize(1);
        assertThat(supervisor.get(scene.periodPath()).ok()).isEqualTo(overview);
        assertThat(supervisor.get(scene.listPath("a") + "?at=" + edited).refusal())
                .isEqualTo("403 forbidden");
        scene.send(scene.as(Role.IC), on("a", "WithdrawAssignmentList")).ok();
        assertThat(supervisor.get(scene.listPath("a")).ok().toString())
                .contains("\"status\":\"withdrawn\"")
                .doesNotContain("Secret");
    }
}
