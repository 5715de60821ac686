package org.muster.app.monitoring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.muster.app.Api;
import org.muster.app.Scene;
import org.muster.app.Socket;
import org.muster.app.Staff;
import org.muster.app.TestServer;
import org.muster.app.server.Exposure;
import org.muster.app.server.Server;
import org.muster.storage.Intercepted;
import org.muster.storage.Storage;
import org.muster.storage.StorageException;
import org.muster.storage.sqlite.SqliteStorage;

class MonitoringTest {
    private static final String TOKEN = "the scraper's own token";
    private static final AtomicBoolean AWAY = new AtomicBoolean();

    private static Server server;
    private static Staff staff;
    private static Api scraper;

    @BeforeAll
    static void start(@TempDir Path folder) {
        Storage storage = Intercepted.storage(SqliteStorage.open(folder), method -> {
            if (AWAY.get()) {
                throw new StorageException("The test has taken the storage away.");
            }
        });
        server = TestServer.exposed(storage, new Exposure(null, null, TOKEN));
        staff = new Staff(server.address());
        scraper = new Api(server.address(), TOKEN);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static String metrics() {
        return new String(scraper.get("/api/metrics").response().body(), UTF_8);
    }

    private static double metric(String name) {
        return metrics()
                .lines()
                .filter(line -> line.startsWith(name + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(name.length())))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void commands_and_sockets_are_counted_and_no_incident_is_named() {
        Scene scene = staff.scene();
        String accepted = "muster_command_seconds_count{outcome=\"accepted\"}";
        double before = metric(accepted);
        scene.draft("a");
        scene.send(scene.planner(), Scene.on("a", "CreateAssignmentList"));

        assertThat(metric(accepted)).isEqualTo(before + 2);
        assertThat(metric("muster_command_seconds_count{outcome=\"refused\"}")).isOne();
        try (Socket socket = scene.planner().socket()) {
            await().until(() -> metric("muster_sockets_open") == 1);
        }
        await().until(() -> metric("muster_sockets_open") == 0);
        assertThat(metrics())
                .contains("muster_command_seconds_bucket", "jvm_memory_used_bytes")
                .doesNotContain(scene.incident(), "Cedar");
    }

    @Test
    void while_storage_is_away_the_server_is_alive_and_measured_but_not_ready() {
        Scene scene = staff.scene();
        AWAY.set(true);
        try {
            assertThat(staff.nobody().get("/api/ready").refusal()).isEqualTo("503 storage-unavailable");
            staff.nobody().get("/api/health").ok();
            assertThat(metrics()).contains("muster_projection_lag_seconds");
        } finally {
            AWAY.set(false);
        }
        staff.nobody().get("/api/ready").ok();
        scene.draft("a");
    }

    @Test
    void the_lag_rises_with_a_change_and_falls_once_it_is_saved() {
        Scene scene = staff.scene();
        await().until(
                        () -> scene.draft(UUID.randomUUID().toString()),
                        ack -> metric("muster_projection_lag_seconds") > 0);
        await().atMost(Duration.ofMinutes(1)).until(() -> metric("muster_projection_lag_seconds") == 0);
    }

    @Test
    void the_scrapers_token_opens_the_metrics_and_nothing_else() {
        assertThat(scraper.get("/api/incidents").refusal()).isEqualTo("401 unauthenticated");
        assertThat(new Api(server.address(), TOKEN + "x").get("/api/metrics").status())
                .isEqualTo(401);
        assertThat(staff.nobody().get("/api/metrics").status()).isEqualTo(401);
    }
}
