package org.muster.app.large;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicInteger;
import org.muster.app.Api;
import org.muster.app.Jar;
import org.muster.app.Socket;
import org.muster.app.Staff;
import org.muster.domain.text.Edit;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A planner at work on the next period of a generated incident, while its overview and ten of its lists are watched. */
final class Desk implements AutoCloseable {
    private static final int LISTS_IN_HAND = 10;

    private final Jar server;
    private final Size size;
    private final Api planner;
    private final String path;
    private final String period = UUID.randomUUID().toString();
    private final Map<String, Integer> versions = new HashMap<>();
    private final Map<String, JsonNode> firstRows = new HashMap<>();
    private final WebSocket watcher;
    private final Counter counter = new Counter();
    private int edits;

    /** Reads no further than a message's start, so that the client takes little from the server's cores. */
    private static final class Counter implements WebSocket.Listener {
        private final AtomicInteger views = new AtomicInteger();

        @Override
        public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
            if (part.toString().startsWith("{\"type\":\"view\"")) {
                views.incrementAndGet();
            }
            from.request(1);
            return null;
        }
    }

    Desk(Jar server, Size size) {
        this.server = server;
        this.size = size;
        this.planner = new Staff(server.address()).admin();
        this.path = "/api/incidents/" + size.id();
        planner.post(path + "/commands", Api.command("AssignRole", "username", "admin", "role", "RESL"));
        this.watcher = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .header("Authorization", "Bearer " + planner.token())
                .buildAsync(URI.create("ws://" + server.address().getAuthority() + "/api/live"), counter)
                .join();
    }

    /** Opens a period after the last one. */
    void carryForward() {
        JsonNode periods = planner.get(path).ok().get("periods");
        Instant from = Instant.parse(periods.get(periods.size() - 1).get("to").asString());
        send(Api.command(
                "OpenOperationalPeriod",
                "from",
                from.toString(),
                "to",
                from.plus(Duration.ofHours(12)).toString(),
                "carryForwardFrom",
                "p" + size.periods()));
    }

    void readOverview() {
        assertThat(planner.get(path + "/periods/" + period).ok().get("lists")).hasSize(size.lists());
    }

    /** Opens the lists to be edited, and starts to watch. */
    void settleIn() {
        watch(null);
        for (int i = 1; i <= LISTS_IN_HAND; i++) {
            JsonNode list =
                    planner.get(path + "/periods/" + period + "/lists/l" + i).ok();
            versions.put("l" + i, list.get("version").asInt());
            firstRows.put("l" + i, list.get("resources").get(0));
            watch("l" + i);
        }
    }

    /** A key in block 6 or a change to a cell, in each list in turn. Returns once it is on disk. */
    void edit() {
        String list = "l" + (1 + edits % LISTS_IN_HAND);
        ObjectNode command = edits / LISTS_IN_HAND % 2 == 0 ? key(list) : cell(list);
        versions.put(list, send(command.put("list", list)).get("version").asInt());
        edits++;
    }

    void openAnyList(Random random) {
        String list = path + "/periods/p" + (1 + random.nextInt(size.periods())) + "/lists/l"
                + (1 + random.nextInt(size.lists()));
        assertThat(planner.get(list).status()).as(list).isEqualTo(200);
    }

    void openListOfThisPeriod(Random random) {
        String list = path + "/periods/" + period + "/lists/l" + (1 + random.nextInt(size.lists()));
        assertThat(planner.get(list).status()).as(list).isEqualTo(200);
    }

    /** Returns once the editor of a list would have its first view of the list's standing. */
    void watchAnyList(Random random) {
        try (Socket socket = planner.socket()) {
            socket.send(
                    "watch", "incident", size.id(), "period", "p" + (1 + random.nextInt(size.periods())), "list", "l1");
            socket.next("view");
        }
    }

    /** All that the server has used so far, on every thread. */
    Duration processorTime() {
        return ProcessHandle.of(server.pid())
                .flatMap(process -> process.info().totalCpuDuration())
                .orElseThrow();
    }

    @Override
    public void close() {
        assertThat(watcher.isInputClosed()).as("the watcher was dropped").isFalse();
        assertThat(counter.views).hasValueGreaterThan(2 * LISTS_IN_HAND);
        watcher.abort();
    }

    private ObjectNode key(String list) {
        return Api.command(
                "ChangeWorkAssignment",
                "baseVersion",
                versions.get(list),
                "changes",
                List.of(new Edit(0, 1, "" + edits / 20 % 10)));
    }

    private ObjectNode cell(String list) {
        ObjectNode row = (ObjectNode) firstRows.get(list);
        String previous = row.get("notes").asString();
        row.put("notes", "Meet at DP " + edits);
        return Api.command(
                "ChangeCell",
                "table",
                "resources",
                "row",
                row.get("row"),
                "column",
                "notes",
                "previous",
                previous,
                "value",
                row.get("notes"));
    }

    private JsonNode send(ObjectNode command) {
        return planner.post(path + "/commands", command.put("period", period)).ok();
    }

    private void watch(String list) {
        watcher.sendText(
                        Api.object("type", "watch", "incident", size.id(), "period", period)
                                .put("list", list)
                                .toString(),
                        true)
                .join();
    }
}
