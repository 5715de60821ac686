package org.muster.app.socket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.app.Scene.PERIOD;
import static org.muster.app.Scene.on;
import static org.muster.app.Scene.typing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.muster.app.Api;
import org.muster.app.Scene;
import org.muster.app.Socket;
import org.muster.app.TestServer;
import org.muster.domain.access.Role;
import org.muster.domain.text.Edit;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class LiveSocketTest {
    private final Scene scene = TestServer.shared().staff().scene();
    private final String incident = scene.incident();
    private final Socket socket = scene.planner().socket();

    @AfterEach
    void close() {
        socket.close();
    }

    private static List<Long> positions(List<JsonNode> events) {
        return events.stream().map(event -> event.get("position").asLong()).toList();
    }

    @Test
    void subscribers_who_join_during_a_flood_each_get_every_event_in_order_once() {
        long start = scene.draft("a").get("position").asLong();
        List<Socket> joiners = new ArrayList<>();
        for (int i = 0; i < 600; i++) {
            socket.send(
                    "command",
                    "incident",
                    incident,
                    "command",
                    on("a", "AddRow", "table", i % 2 == 0 ? "resources" : "communications", "row", "r" + i));
            if (i % 60 == 0) {
                joiners.add(scene.planner().socket());
                joiners.get(joiners.size() - 1).send("subscribe", "incident", incident, "after", start);
            }
        }

        for (Socket joiner : joiners) {
            assertThat(positions(joiner.eventsUpTo(start + 600)))
                    .isEqualTo(LongStream.rangeClosed(start + 1, start + 600)
                            .boxed()
                            .toList());
            joiner.close();
        }
    }

    @Test
    void a_viewer_who_stops_reading_holds_up_nobody_and_misses_nothing_on_reading_again() {
        JsonNode draft = scene.draft("a");
        long start = draft.get("position").asLong();
        try (Socket stalled = scene.planner().socket()) {
            Runnable resume = stalled.pause();
            stalled.send("subscribe", "incident", incident, "after", start);
            socket.send("subscribe", "incident", incident, "after", start);
            // 6 MB: more than the system buffers for a socket, and less than the server then queues.
            int edits = 150;
            int length = 40_000;
            for (int i = 0; i < edits; i++) {
                Edit all =
                        new Edit(0, i == 0 ? 0 : length, String.valueOf(i % 10).repeat(length));
                int base = draft.get("version").asInt() + i;
                socket.send(
                        "command",
                        "incident",
                        incident,
                        "command",
                        on("a", "ChangeSpecialInstructions", "baseVersion", base, "changes", List.of(all)));
                socket.next("ack");
            }
            List<JsonNode> events = socket.eventsUpTo(start + edits);

            resume.run();

            assertThat(stalled.eventsUpTo(start + edits)).hasSize(edits).isEqualTo(events);
        }
    }

    @Test
    void tomcat_still_has_the_class_whose_tasks_a_write_runs_itself() throws ClassNotFoundException {
        assertThat(Runnable.class).isAssignableFrom(Class.forName(Completions.COMPLETION));
    }

    @Test
    void a_connection_is_never_ended_for_its_count_of_requests_since_the_last_could_be_a_handshake() {
        for (int i = 0; i < 120; i++) {
            assertThat(scene.planner().get("/api/health").response().headers().allValues("Connection"))
                    .doesNotContain("close");
        }
    }

    @Test
    void a_subscription_to_one_list_has_its_events_alone() {
        scene.draft("a");
        socket.send("subscribe", "incident", incident, "after", 0, "period", PERIOD, "list", "a");
        socket.next("events");
        scene.draft("b");
        ObjectNode command = typing("a", 2, 0, "x");
        socket.send("command", "incident", incident, "command", command);

        JsonNode ack = socket.next("ack");
        assertThat(ack)
                .isEqualTo(
                        Api.object("type", "ack", "commandId", command.get("commandId"), "position", 8, "version", 3));
        assertThat(positions(socket.eventsUpTo(8))).containsExactly(8L);
    }

    @Test
    void a_position_that_the_log_has_not_reached_is_refused() {
        socket.send("subscribe", "incident", incident, "after", 99);

        assertThat(socket.next("refused").toString()).contains("position-ahead", "\"request\":\"subscribe\"", incident);
    }

    @Test
    void a_watcher_is_sent_a_check_that_another_list_has_caused() {
        scene.draft("a");
        scene.draft("b");
        scene.plan(on("a", "AssignResource", "row", "r", "identifier", "Engine 12"));
        socket.send("watch", "incident", incident, "period", PERIOD, "list", "a");
        assertThat(socket.next("view").findValuesAsString("code")).doesNotContain("resource-twice");
        scene.plan(on("b", "AssignResource", "row", "r", "identifier", "engine12"));

        assertThat(socket.next("view").at("/view/lists"))
                .singleElement()
                .satisfies(
                        list -> assertThat(list.at("/checks/0/code").asString()).isEqualTo("resource-twice"));
    }

    @Test
    void a_watcher_is_sent_advice_that_an_overlapping_period_has_caused_and_the_signature_logs_the_same() {
        scene.draft("a");
        scene.plan(on("a", "AssignResource", "row", "r", "identifier", "Engine 12"));
        JsonNode day = scene.as(Role.RESL).get(scene.periodPath()).ok();
        scene.plan(Api.command(
                "OpenOperationalPeriod",
                "period",
                "swing",
                "from",
                day.get("from").asString(),
                "to",
                day.get("to").asString()));
        scene.plan(on("z", "CreateAssignmentList").put("period", "swing"));
        socket.send("watch", "incident", incident, "period", PERIOD, "list", "a");
        assertThat(socket.next("view").findValuesAsString("code")).doesNotContain("resource-overlaps");

        scene.plan(
                on("z", "AssignResource", "row", "r", "identifier", "engine12").put("period", "swing"));
        JsonNode advice = socket.next("view").at("/view/lists/0/checks");
        assertThat(advice.findValuesAsString("code")).contains("resource-overlaps");

        scene.plan(on("a", "SubmitAssignmentList", "version", 3));
        scene.plan(on("z", "ReleaseResource", "row", "r").put("period", "swing"));
        JsonNode signed = scene.as(Role.RESL)
                .get(scene.periodPath() + "/lists/a/history")
                .ok()
                .at("/entries/0");
        assertThat(signed.at("/data/advice")).isEqualTo(advice);
        assertThat(scene.as(Role.RESL)
                        .get(scene.periodPath() + "/lists/a?at=" + signed.get("position"))
                        .ok()
                        .get("checks"))
                .isEqualTo(advice);
    }

    @Test
    void presence_reaches_watchers_ends_with_its_socket_and_never_enters_the_log() {
        Api colleague = scene.as(Role.OSC);
        JsonNode log = scene.events();
        socket.send("watch", "incident", incident, "period", PERIOD);
        assertThat(socket.next("presence").get("peers")).isEmpty();
        try (Socket other = colleague.socket()) {
            other.send(
                    "presence",
                    "incident",
                    incident,
                    "period",
                    PERIOD,
                    "editor",
                    "tab",
                    "list",
                    "a",
                    "field",
                    "division");
            assertThat(socket.next("presence").at("/peers/0/name").asString()).isEqualTo("The osc");
        }

        assertThat(socket.next("presence").get("peers")).isEmpty();
        assertThat(scene.events()).isEqualTo(log);
    }

    @Test
    void a_supervisor_is_sent_approved_views_and_never_events_drafts_or_presence() {
        try (Socket field = scene.as(Role.SUPERVISOR).socket()) {
            field.send("subscribe", "incident", incident, "after", 0);
            assertThat(field.next("refused").get("code").asString()).isEqualTo("forbidden");
            field.send("watch", "incident", incident, "period", PERIOD);
            assertThat(field.next("view").at("/view/lists")).isEmpty();
            socket.send("presence", "incident", incident, "period", PERIOD, "editor", "tab", "list", "a");
            scene.draft("unapproved");
            scene.draft("a");
            scene.approve("a");

            assertThat(field.next("view").at("/view/lists"))
                    .map(list -> list.get("list").asString())
                    .containsExactly("a");
            assertThat(field.untaken())
                    .allMatch(message -> message.get("type").asString().equals("heartbeat"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"subscribe", "watch"})
    void losing_the_role_closes_the_socket_before_anything_later_reaches_it(String following) {
        Api commander = scene.as(Role.IC);
        ObjectNode request = Api.object("type", following, "incident", incident, "period", PERIOD);
        socket.sendText((following.equals("watch") ? request : request.put("after", 0)).toString());
        socket.next(following.equals("watch") ? "view" : "events");
        scene.send(commander, Api.command("RevokeRole", "username", "resl", "role", "RESL"))
                .ok();
        scene.send(commander, on("secret", "CreateAssignmentList")).ok();

        assertThat(socket.closeCode()).isEqualTo(4403);
        assertThat(socket.untaken().toString()).doesNotContain("secret");
    }
}
