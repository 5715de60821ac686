package org.muster.app.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.muster.app.Api;
import org.muster.app.Scene;
import org.muster.app.Socket;
import org.muster.storage.mongo.Mongod;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** On a standalone mongod, which has no change streams. */
class ServicesApartTest {
    @Test
    void each_node_does_its_own_work_and_both_outlast_their_database() {
        try (Mongod mongod = Mongod.standalone();
                Node commands = new Node(mongod.uri("muster", ""), new Duties(Service.COMMANDS));
                Node queries = new Node(mongod.uri("muster", ""), new Duties(Service.QUERIES))) {
            Scene scene = commands.staff().scene();
            Api reader = queries.serving(scene.planner());
            String list = scene.listPath("a");
            ObjectNode edit = Scene.typing("a", 2, 0, "Now: ");
            try (Socket viewer = reader.socket();
                    Socket editor = scene.planner().socket()) {
                viewer.send("subscribe", "incident", scene.incident(), "after", 0);
                viewer.eventsUpTo(scene.draft("a").get("position").asLong());

                assertThat(scene.planner().get(list).refusal()).isEqualTo("421 wrong-node");
                assertThat(scene.send(reader, edit).refusal()).isEqualTo("421 wrong-node");
                viewer.send("command", "incident", scene.incident(), "command", edit);
                assertThat(viewer.next("refused").toString())
                        .contains("wrong-node", edit.get("commandId").asString());
                editor.send("watch", "incident", scene.incident());
                assertThat(editor.next("refused").get("code").asString()).isEqualTo("wrong-node");

                mongod.kill();
                editor.send("command", "incident", scene.incident(), "command", edit);
                assertThat(scene.send(scene.planner(), edit).refusal()).isEqualTo("503 storage-unavailable");
                assertThat(editor.next("refused").get("code").asString()).isEqualTo("storage-unavailable");
            }

            mongod.start();
            await().atMost(Duration.ofMinutes(1)).until(() -> reader.get(list).status() == 200);
            try (Socket viewer = reader.socket()) {
                JsonNode before = reader.get(list).ok();
                assertThat(before.get("workAssignment").asString()).isEqualTo("Hold the line.");
                viewer.send("subscribe", "incident", scene.incident(), "after", before.get("position"));
                await().atMost(Duration.ofMinutes(1))
                        .until(() -> scene.send(scene.planner(), edit).status() == 200);
                assertThat(viewer.next("events").at("/events/0/commandId")).isEqualTo(edit.get("commandId"));
                assertThat(reader.get(list).ok().get("workAssignment").asString())
                        .isEqualTo("Now: Hold the line.");
            }

            Api.Answer archive = reader.get(scene.path() + "/archive?task=t1");
            assertThat(archive.status()).isEqualTo(200);
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> scene.planner()
                            .get("/api/tasks/t1")
                            .ok()
                            .get("state")
                            .asString()
                            .equals("done"));
            assertThat(queries.serving(commands.staff().admin())
                            .post("/api/archives", archive.response().body())
                            .refusal())
                    .isEqualTo("421 wrong-node");
        }
    }
}
