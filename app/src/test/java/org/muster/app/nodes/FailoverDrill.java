package org.muster.app.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.muster.app.Api;
import org.muster.app.Jar;
import org.muster.app.Scene;
import org.muster.app.Staff;
import org.muster.storage.Storage;
import org.muster.storage.log.Chain;
import org.muster.storage.mongo.MongoStorage;
import org.muster.storage.mongo.ReplicaSet;
import tools.jackson.databind.JsonNode;

/** Kills a node and then the primary under load. No test run picks it up by its name: bench/failover runs it. */
class FailoverDrill {
    private static final int EDITORS = 8;
    private static final int VIEWERS = 4;
    private static final int ACKS_IN_A_ROUND = 40;
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final Duration TARGET = Duration.ofSeconds(20);

    @TempDir
    Path folder;

    private final List<URI> addresses = new CopyOnWriteArrayList<>();
    private final List<DrillEditor> editors = new ArrayList<>();
    private final List<DrillViewer> viewers = new ArrayList<>();

    @Test
    void no_acknowledged_command_is_lost_or_doubled_when_a_node_and_then_the_primary_die() throws IOException {
        try (ReplicaSet set = new ReplicaSet(3);
                Jar doomed = node(set);
                Jar survivor = node(set)) {
            addresses.addAll(List.of(doomed.address(), survivor.address()));
            Scene scene = new Staff(survivor.address()).scene();
            try {
                startClients(scene);
                resumption();
                doomed.kill();
                report("a node", resumption());
                try (Jar replacement = node(set)) {
                    addresses.set(0, replacement.address());
                    editors.forEach(DrillEditor::goHome);
                    viewers.forEach(DrillViewer::goHome);
                    resumption();
                    set.primary().kill();
                    Duration afterPrimary = resumption();
                    report("the primary", afterPrimary);
                    editors.forEach(DrillEditor::finish);
                    check(scene, set);
                    assertThat(afterPrimary).isLessThan(TARGET);
                }
            } finally {
                editors.forEach(DrillEditor::abandon);
                viewers.forEach(DrillViewer::close);
            }
        }
    }

    private Jar node(ReplicaSet set) throws IOException {
        Map<String, String> settings = Map.of(
                "MUSTER_MONGO",
                set.uri("muster"),
                "MUSTER_ADMIN_PASSWORD",
                Api.PASSWORD,
                "MUSTER_LIMITS_COMMANDS_PER_SECOND",
                "1000000");
        return new Jar(folder, settings, "serve", "--port", "0");
    }

    private void startClients(Scene scene) {
        for (int i = 0; i < EDITORS; i++) {
            scene.plan(Scene.on("list" + i, "CreateAssignmentList"));
            editors.add(new DrillEditor(
                    scene, "list" + i, new Route(addresses, i, scene.planner().token())));
        }
        for (int i = 0; i < VIEWERS; i++) {
            viewers.add(new DrillViewer(
                    scene, new Route(addresses, i, scene.planner().token())));
        }
    }

    /** From now until the slowest editor has an answer to a command that it first sent after now. It then lets all work on. */
    private Duration resumption() {
        Instant began = Instant.now();
        await().atMost(PATIENCE)
                .until(() -> editors.stream()
                        .allMatch(editor -> editor.sentSince(began).size() >= ACKS_IN_A_ROUND));
        return editors.stream()
                .map(editor ->
                        Duration.between(began, editor.sentSince(began).get(0).answered()))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    private static void report(String killed, Duration resumed) {
        System.out.printf(
                "After killing %s, every editor was writing again in %.1f s.%n", killed, resumed.toMillis() / 1e3);
    }

    private void check(Scene scene, ReplicaSet set) {
        List<JsonNode> log = scene.events().valueStream().toList();
        assertThat(log).map(event -> event.get("commandId").asString()).doesNotHaveDuplicates();
        int acknowledged = 0;
        for (DrillEditor editor : editors) {
            for (DrillEditor.Acknowledged ack : editor.sentSince(Instant.MIN)) {
                assertThat(log.get(ack.position() - 1).get("commandId").asString())
                        .isEqualTo(ack.commandId());
                acknowledged++;
            }
            for (URI address : addresses) {
                JsonNode list = new Api(address, scene.planner().token())
                        .get(scene.listPath(editor.list()))
                        .ok();
                assertThat(list.get("workAssignment").asString()).isEqualTo(editor.typed());
            }
        }
        await().atMost(PATIENCE)
                .untilAsserted(
                        () -> assertThat(viewers).map(DrillViewer::events).containsOnly(log));
        try (Storage storage = MongoStorage.open(set.uri("muster"))) {
            assertThat(Chain.firstBreak(storage.log(), scene.incident())).isEmpty();
        }
        System.out.printf(
                "All %d acknowledged commands are in the log once, its chain is whole, and all %d viewers hold it.%n",
                acknowledged, viewers.size());
    }
}
