package org.muster.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.muster.app.Api;
import org.muster.app.Jar;
import org.muster.app.Scene;
import org.muster.app.Socket;
import org.muster.app.Staff;
import tools.jackson.databind.JsonNode;

class CommandLineIT {
    @TempDir
    Path folder;

    private String failure(String... arguments) throws IOException {
        try (Jar jar = new Jar(folder, Map.of(), arguments)) {
            assertThat(jar.exitCode()).isOne();
            assertThat(jar.output()).hasLineCount(1);
            return jar.output();
        }
    }

    @Test
    void the_jar_alone_serves_the_client_stops_in_order_and_rebuilds_the_same_views() throws IOException {
        Scene scene;
        JsonNode list;
        try (Jar jar = Jar.serve(folder)) {
            Staff staff = new Staff(jar.address());
            for (String screen : List.of("/", "/incidents/cedar/roster")) {
                assertThat(staff.nobody().get(screen).response().body())
                        .asString(UTF_8)
                        .contains("<title>Muster</title>");
            }
            scene = staff.scene();
            scene.draft("a");
            scene.approve("a");
            list = scene.list("a");
            assertThat(failure("rebuild")).contains("Another Muster is using the data folder");
            Socket socket = scene.planner().socket();
            socket.send("watch", "incident", scene.incident());
            socket.next("view");
            jar.stop();
            assertThat(socket.closeCode()).isEqualTo(1001);
            assertThat(jar.output()).isEqualTo("Muster is ready at " + jar.address() + "\n");
        }
        try (Jar rebuild = new Jar(folder, Map.of(), "rebuild")) {
            assertThat(rebuild.exitCode()).isZero();
            assertThat(rebuild.output())
                    .contains(scene.incident() + ": rebuilt from " + list.get("position") + " events.");
        }
        try (Jar jar = Jar.serve(folder)) {
            assertThat(new Api(jar.address(), scene.planner().token())
                            .get(scene.listPath("a"))
                            .ok())
                    .isEqualTo(list);
        }
    }

    @Test
    void a_busy_port_gets_one_sentence() throws IOException {
        try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(failure("serve", "--port", "" + busy.getLocalPort()))
                    .contains("cannot listen on port " + busy.getLocalPort());
        }
    }

    @Test
    void a_mistyped_data_folder_is_not_rebuilt_as_an_empty_one() throws IOException {
        assertThat(failure("rebuild", "--data", "musster-data")).contains("no data folder");
    }

    @Test
    void a_limit_is_set_by_its_variable() throws IOException {
        try (Jar jar = new Jar(
                        folder,
                        Map.of(
                                "MUSTER_ADMIN_PASSWORD",
                                Api.PASSWORD,
                                "MUSTER_PORT",
                                "0",
                                "MUSTER_LIMITS_COMMANDS_PER_SECOND",
                                "1"),
                        "serve");
                Socket socket = new Staff(jar.address()).admin().socket()) {
            IntStream.range(0, 200)
                    .forEach(i -> socket.send(
                            "command",
                            "incident",
                            "i" + i,
                            "command",
                            Api.command("OpenIncident", "name", "Cedar", "timeZone", "UTC", "form", "fema")));

            assertThat(socket.next("refused").get("detail").asString())
                    .startsWith("An account sends at most 1 commands a second.");
        }
    }
}
