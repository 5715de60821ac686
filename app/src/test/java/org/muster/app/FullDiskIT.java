package org.muster.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@EnabledOnOs(value = OS.LINUX, disabledReason = "It stands in for a full disk with Linux's prlimit")
class FullDiskIT {
    @TempDir
    Path folder;

    /** The system then fails each of the process's writes past that size, as it does on a full disk. */
    private static void limitFiles(Jar jar, String bytes) throws IOException {
        Process prlimit = new ProcessBuilder("prlimit", "--pid=" + jar.pid(), "--fsize=" + bytes + ":").start();
        assertThat(prlimit.onExit().join().exitValue()).isZero();
    }

    @Test
    void a_full_disk_refuses_commands_still_serves_reads_and_recovers_once_freed() throws IOException {
        try (Jar jar = Jar.serve(folder)) {
            Scene scene = new Staff(jar.address()).scene();
            scene.draft("a");
            JsonNode before = scene.list("a");
            ObjectNode edit = Scene.typing("a", 2, 0, "Now: ");

            // Room for the start of a commit, but not for all of it.
            limitFiles(jar, String.valueOf(Files.size(folder.resolve("muster-data/muster.db-wal")) + 5000));
            assertThat(scene.send(scene.planner(), edit).refusal()).isEqualTo("503 storage-unavailable");
            assertThat(scene.send(scene.planner(), edit).refusal()).isEqualTo("503 storage-unavailable");
            assertThat(scene.list("a")).isEqualTo(before);

            limitFiles(jar, "unlimited");
            assertThat(scene.plan(edit).get("version").asInt()).isEqualTo(3);
            assertThat(scene.list("a").get("workAssignment").asString()).isEqualTo("Now: Hold the line.");
        }
    }
}
