package org.muster.app.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.muster.app.Scene;
import org.muster.app.Socket;
import org.muster.app.TestServer;
import org.muster.query.projection.Projections;
import org.muster.storage.Intercepted;
import org.muster.storage.Storage;
import org.muster.storage.sqlite.SqliteStorage;
import tools.jackson.databind.JsonNode;

class StoppingTest {
    @Test
    void commands_under_way_are_answered_before_sockets_close_and_views_are_saved(@TempDir Path folder)
            throws InterruptedException {
        AtomicBoolean holding = new AtomicBoolean();
        CountDownLatch bothWriting = new CountDownLatch(2);
        CountDownLatch disk = new CountDownLatch(1);
        Storage slow = Intercepted.storage(SqliteStorage.open(folder), method -> {
            if (method.equals("append") && holding.get()) {
                bothWriting.countDown();
                assertThat(disk.await(1, TimeUnit.MINUTES)).isTrue();
            }
        });
        TestServer server = new TestServer(slow, TestServer.UNHURRIED);
        Scene bySocket = server.staff().scene();
        Scene byHttp = server.staff().scene();
        Socket socket = bySocket.planner().socket();
        Executor ownThread = work -> new Thread(work).start();
        holding.set(true);
        socket.send("command", "incident", bySocket.incident(), "command", Scene.on("a", "CreateAssignmentList"));
        CompletableFuture<JsonNode> answer =
                CompletableFuture.supplyAsync(() -> byHttp.plan(Scene.on("a", "CreateAssignmentList")), ownThread);
        assertThat(bothWriting.await(1, TimeUnit.MINUTES)).isTrue();

        CompletableFuture<Void> stopped = CompletableFuture.runAsync(server::close, ownThread);
        await().until(() -> server.staff().nobody().get("/api/ready").status() == 503);
        assertThat(server.staff().nobody().get("/api/health").status()).isEqualTo(200);
        disk.countDown();
        stopped.join();

        long position = socket.next("ack").get("position").asLong();
        assertThat(socket.closeCode()).isEqualTo(1001);
        assertThat(answer.join().get("version").asInt()).isOne();
        List<String> calls = new ArrayList<>();
        try (Storage storage = Intercepted.storage(SqliteStorage.open(folder), calls::add)) {
            Projections restarted = new Projections(storage.log(), storage.views());
            assertThat(restarted.period(bySocket.incident(), Scene.PERIOD).position())
                    .isEqualTo(position);
            assertThat(calls).as("a saved view leaves no event to read").containsOnly("lastPosition");
        }
    }
}
