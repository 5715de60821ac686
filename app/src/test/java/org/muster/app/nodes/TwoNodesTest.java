package org.muster.app.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.app.Scene.PERIOD;

import java.net.http.HttpRequest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.muster.app.Api;
import org.muster.app.Scene;
import org.muster.app.Socket;
import org.muster.app.Staff;
import org.muster.app.grants.Grants;
import org.muster.domain.access.Role;
import org.muster.storage.Storage;
import org.muster.storage.log.Chain;
import org.muster.storage.mongo.TestMongo;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class TwoNodesTest {
    private static TestMongo mongo;
    private static Node north;
    private static Node south;
    private static Staff staff;

    private final Scene scene = staff.scene();
    private final String incident = scene.incident();
    private final Api inTheSouth = south.serving(scene.planner());

    @BeforeAll
    static void start() {
        mongo = new TestMongo();
        north = new Node(mongo.uri(), Duties.BOTH);
        south = new Node(mongo.uri(), Duties.BOTH);
        staff = north.staff();
    }

    @AfterAll
    static void stop() throws Exception {
        for (AutoCloseable part : new AutoCloseable[] {north, south, mongo}) {
            if (part != null) {
                part.close();
            }
        }
    }

    @Test
    void an_edit_on_one_node_reaches_subscribers_and_watchers_on_the_other() {
        try (Socket viewer = inTheSouth.socket()) {
            viewer.send("subscribe", "incident", incident, "after", 0);
            viewer.send("watch", "incident", incident, "period", PERIOD);
            assertThat(viewer.next("view").at("/view/lists")).isEmpty();
            long end = scene.draft("a").get("position").asLong();

            assertThat(viewer.eventsUpTo(end)).containsExactlyElementsOf(scene.events());
            assertThat(viewer.next("view").at("/view/lists/0/list").asString()).isEqualTo("a");
        }
    }

    @Test
    void presence_on_one_node_is_seen_on_the_other_until_its_socket_ends() {
        try (Socket viewer = inTheSouth.socket()) {
            viewer.send("watch", "incident", incident, "period", PERIOD);
            assertThat(viewer.next("presence").get("peers")).isEmpty();
            viewer.send("presence", "incident", incident, "period", PERIOD, "editor", "south", "list", "a");
            assertThat(viewer.next("presence").findValuesAsString("editor")).containsExactly("south");
            try (Socket editor = scene.planner().socket()) {
                editor.send("presence", "incident", incident, "period", PERIOD, "editor", "north", "list", "a");
                assertThat(viewer.next("presence").findValuesAsString("editor")).containsExactly("south", "north");
            }
            assertThat(viewer.next("presence").findValuesAsString("editor")).containsExactly("south");
        }
    }

    @Test
    void racing_writers_neither_fork_the_chain_nor_lose_or_double_a_command() {
        scene.plan(Scene.on("a", "CreateAssignmentList"));
        List<ObjectNode> commands = IntStream.range(0, 60)
                .mapToObj(i -> Scene.typing("a", 1, 0, "<" + i + ">"))
                .toList();

        // Every command goes to both nodes at once, from opposite ends of the list.
        CompletableFuture<Map<Integer, JsonNode>> southern = CompletableFuture.supplyAsync(
                () -> sendAll(inTheSouth, commands, IntStream.range(0, 60).map(i -> 59 - i)),
                work -> new Thread(work).start());
        assertThat(sendAll(scene.planner(), commands, IntStream.range(0, 60))).isEqualTo(southern.join());

        JsonNode list = scene.list("a");
        assertThat(list.get("workAssignment").asString().split("(?<=>)", 0))
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.range(0, 60).mapToObj(i -> "<" + i + ">").toList());
        assertThat(inTheSouth.get(scene.listPath("a")).ok()).isEqualTo(list);
        try (Storage storage = mongo.open()) {
            assertThat(Chain.firstBreak(storage.log(), incident)).isEmpty();
        }
    }

    private Map<Integer, JsonNode> sendAll(Api sender, List<ObjectNode> commands, IntStream order) {
        Map<Integer, JsonNode> answers = new HashMap<>();
        order.forEach(i -> answers.put(i, scene.send(sender, commands.get(i)).ok()));
        return answers;
    }

    @Test
    void a_read_after_a_position_reflects_it_or_is_refused() {
        long next = scene.draft("a").get("position").asLong() + 1;
        String path = scene.listPath("a") + "?after=";
        assertThat(inTheSouth.get(path + next).refusal()).isEqualTo("409 position-ahead");
        assertThat(inTheSouth.get(path + "soon").refusal()).isEqualTo("400 malformed");

        scene.plan(Scene.typing("a", 2, 0, "Now: "));
        assertThat(inTheSouth.get(path + next).ok().get("workAssignment").asString())
                .startsWith("Now: ");
    }

    @Test
    void a_field_link_is_the_same_on_both_nodes_follows_a_correction_and_ends_on_both() {
        scene.draft("a");
        scene.approve("a");
        Api link = south.serving(scene.link("a", false));
        assertThat(inTheSouth
                        .post(scene.listPath("a") + "/link", Api.object())
                        .ok()
                        .get("token")
                        .asString())
                .isEqualTo(link.token());

        try (Socket phone = link.grantedSocket()) {
            phone.next("view");
            scene.plan(Scene.typing("a", 2, 0, "Now: "));
            scene.approve("a");
            assertThat(phone.next("view").at("/view/revision").asInt()).isEqualTo(2);

            scene.planner()
                    .send(scene.planner()
                            .request(scene.path() + "/grants/" + Grants.idOf(link.token()))
                            .DELETE())
                    .ok();
            assertThat(link.get("/api/granted").refusal()).isEqualTo("401 grant-revoked");
            assertThat(phone.closeCode()).isEqualTo(4401);
        }
    }

    @Test
    void a_role_or_an_account_that_ends_on_one_node_ends_on_the_other() {
        Api auditor = south.serving(scene.as(Role.AUDITOR));
        try (Socket socket = auditor.socket()) {
            socket.send("subscribe", "incident", incident, "after", 0);
            socket.next("events");
            scene.send(staff.admin(), Api.command("RevokeRole", "username", "auditor", "role", Role.AUDITOR))
                    .ok();
            assertThat(auditor.get(scene.path()).status()).isEqualTo(404);
            assertThat(socket.closeCode()).isEqualTo(4403);
        }
        try (Socket socket = auditor.socket()) {
            staff.admin()
                    .send(staff.admin()
                            .request("/api/users/auditor")
                            .header("Content-Type", "application/json")
                            .method("PATCH", HttpRequest.BodyPublishers.ofString("{\"disabled\":true}")))
                    .ok();
            assertThat(auditor.get("/api/incidents").status()).isEqualTo(401);
            assertThat(socket.closeCode()).isEqualTo(4401);
        }
    }
}
