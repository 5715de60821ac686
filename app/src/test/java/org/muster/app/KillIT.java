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
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    private static final int MOST_COMMANDS = 5000;
    private static final List<String> SIDES = List.of("east", "west");

    @TempDir
    Path folder;

    private final Map<String, JsonNode> acknowledged = new ConcurrentHashMap<>();
    private final Queue<ObjectNode> sent = new ConcurrentLinkedQueue<>();

    private final AtomicInteger moves = new AtomicInteger();
    private final AtomicInteger carries = new AtomicInteger();

    /** Sends each command as soon as the last is answered, until the server has gone. */
    private void write(Api planner, String path, Supplier<ObjectNode> next) {
        for (int count = 0; count < MOST_COMMANDS; count++) {
            ObjectNode command = next.get();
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

    /** Types marks into a list of its own. */
    private static Supplier<ObjectNode> typist(Api planner, String path, String list) {
        AtomicInteger version = new AtomicInteger(planner.get(path + "/periods/day1/lists/" + list)
                .ok()
                .get("version")
                .asInt());
        return () -> Scene.typing(list, version.getAndIncrement(), 0, "x");
    }

    /** Sends the one engine to and fro. */
    private ObjectNode move() {
        int move = moves.getAndIncrement();
        return Scene.on(
                SIDES.get(move % 2),
                "MoveResource",
                "row",
                "r" + move,
                "toList",
                SIDES.get((move + 1) % 2),
                "toRow",
                "r" + (move + 1));
    }

    private ObjectNode carry() {
        return Api.command(
                "OpenOperationalPeriod",
                "period",
                "next" + carries.getAndIncrement(),
                "from",
                "2026-07-15T12:00Z",
                "to",
                "2026-07-16T00:00Z",
                "carryForwardFrom",
                Scene.PERIOD);
    }

    @Test
    void every_acknowledged_command_is_there_after_a_kill_under_load_none_is_there_in_part_and_no_resend_is_doubled()
            throws IOException {
        Jar jar = Jar.serve(folder);
        try {
            Scene scene = new Staff(jar.address()).scene();
            List<String> lists =
                    IntStream.range(0, WRITERS).mapToObj(i -> "list" + i).toList();
            Stream.concat(lists.stream(), SIDES.stream())
                    .forEach(list -> scene.plan(Scene.on(list, "CreateAssignmentList")));
            scene.plan(Scene.on(SIDES.get(0), "AssignResource", "row", "r0", "identifier", "Engine 12"));
            for (int kill = 0; kill < KILLS; kill++) {
                Api before = new Api(jar.address(), scene.planner().token());
                int enough = acknowledged.size() + ACKS_BEFORE_A_KILL;
                List<CompletableFuture<Void>> writers = Stream.concat(
                                lists.stream().map(list -> typist(before, scene.path(), list)),
                                Stream.<Supplier<ObjectNode>>of(this::move, this::carry))
                        .map(next -> CompletableFuture.runAsync(
                                () -> write(before, scene.path(), next), work -> new Thread(work).start()))
                        .toList();
                await().atMost(Duration.ofMinutes(2)).until(() -> acknowledged.size() >= enough);
                jar.kill();
                writers.forEach(CompletableFuture::join);
                jar = Jar.serve(folder);
                Api after = new Api(jar.address(), before.token());
                checkNothingIsHalfDone(after, scene.path());
                checkAndResend(after, scene.path(), lists);
            }
        } finally {
            jar.kill();
        }
        try (Storage storage = SqliteStorage.open(folder.resolve("muster-data"))) {
            assertThat(Chain.firstBreak(storage.log(), storage.log().incidents().get(0)))
                    .isEmpty();
        }
    }

    /** Before anything is sent again: the engine is on exactly one list, in every period, and every period has every list. */
    private static void checkNothingIsHalfDone(Api planner, String path) {
        List<String> periods = planner.get(path).ok().get("periods").findValuesAsString("period");
        assertThat(periods).hasSizeGreaterThan(1);
        for (String period : periods) {
            JsonNode lists = planner.get(path + "/periods/" + period).ok().get("lists");
            assertThat(lists).as(period).hasSize(WRITERS + SIDES.size());
            assertThat(lists.valueStream()
                            .mapToInt(list -> list.get("resourceCount").asInt())
                            .sum())
                    .as(period)
                    .isEqualTo(1);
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
                .isEqualTo(sent.size() - moves.get() - carries.get());
    }
}
