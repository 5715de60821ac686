package org.muster.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.muster.storage.Storage;
import org.muster.storage.log.Chain;
import org.muster.storage.sqlite.SqliteStorage;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class KillIT {
    private static final int WRITERS = 8;
    private static final int KILLS = 2;
    private static final int ACKS_BEFORE_A_KILL = 400;

    @TempDir
    Path folder;

    private final Map<String, JsonNode> acknowledged = new ConcurrentHashMap<>();
    private final Queue<ObjectNode> sent = new ConcurrentLinkedQueue<>();

    /** Types marks into a list of its own, each as soon as the last is answered, until the server has gone. */
    private void write(Api planner, String path, String list) {
        for (int version = planner.get(path + "/periods/day1/lists/" + list)
                        .ok()
                        .get("version")
                        .asInt();
                version < 5000;
                version++) {
            ObjectNode command = Scene.typing(list, version, 0, "x");
            sent.add(command);
            try {
                acknowledged.put(
                        command.get("commandId").asString(),
                        planner.post(path + "/commands", command).ok());
            } catch (CompletionException killed) {
                return;
            }
        }
    }

    @Test
    void every_acknowledged_command_is_there_after_a_kill_under_load_and_no_resend_is_doubled() throws IOException {
        Jar jar = Jar.serve(folder);
        try {
            Scene scene = new Staff(jar.address()).scene();
            List<String> lists =
                    IntStream.range(0, WRITERS).mapToObj(i -> "list" + i).toList();
            lists.forEach(list -> scene.plan(Scene.on(list, "CreateAssignmentList")));
            for (int kill = 0; kill < KILLS; kill++) {
                Api before = new Api(jar.address(), scene.planner().token());
                int enough = acknowledged.size() + ACKS_BEFORE_A_KILL;
                List<CompletableFuture<Void>> writers = lists.stream()
                        .map(list -> CompletableFuture.runAsync(
                                () -> write(before, scene.path(), list), work -> new Thread(work).start()))
                        .toList();
                await().atMost(Duration.ofMinutes(2)).until(() -> acknowledged.size() >= enough);
                jar.kill();
                writers.forEach(CompletableFuture::join);
                jar = Jar.serve(folder);
                checkAndResend(new Api(jar.address(), before.token()), scene.path(), lists);
            }
        } finally {
            jar.kill();
        }
        try (Storage storage = SqliteStorage.open(folder.resolve("muster-data"))) {
            assertThat(Chain.firstBreak(storage.log(), storage.log().incidents().get(0)))
                    .isEmpty();
        }
    }

    private void checkAndResend(Api planner, String path, List<String> lists) {
        Map<String, JsonNode> logged = new HashMap<>();
        planner.get(path + "/events?limit=1000000")
                .ok()
                .get("events")
                .forEach(event -> logged.put(
                        event.get("commandId").asString(),
                        Api.object("position", event.get("position"), "version", event.get("version"))));
        assertThat(logged).containsAllEntriesOf(acknowledged);

        for (ObjectNode command : sent) {
            JsonNode answer = planner.post(path + "/commands", command).ok();
            assertThat(answer)
                    .isEqualTo(acknowledged.computeIfAbsent(
                            command.get("commandId").asString(), id -> answer));
        }
        assertThat(lists.stream()
                        .mapToInt(list -> planner.get(path + "/periods/day1/lists/" + list)
                                .ok()
                                .get("workAssignment")
                                .asString()
                                .length())
                        .sum())
                .isEqualTo(sent.size());
    }
}
