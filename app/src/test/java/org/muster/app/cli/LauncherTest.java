package org.muster.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path checkout;

    @TempDir
    Path bin;

    /** Runs the launcher, in a checkout that has never been built, on a PATH with the shell's basics alone. */
    private String run(String subcommand) throws IOException {
        Path launcher =
                Files.copy(Path.of(System.getProperty("muster.root", ".."), "muster"), checkout.resolve("muster"));
        for (String basic : List.of("dirname", "sed", "head")) {
            Files.createSymbolicLink(
                    bin.resolve(basic),
                    Stream.of(System.getenv("PATH").split(":", -1))
                            .map(folder -> Path.of(folder, basic))
                            .filter(Files::isExecutable)
                            .findFirst()
                            .orElseThrow());
        }
        ProcessBuilder builder =
                new ProcessBuilder("/bin/sh", launcher.toString(), subcommand).redirectErrorStream(true);
        builder.environment().clear();
        builder.environment().put("PATH", bin.toString());
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue()).isOne();
        return output;
    }

    @ParameterizedTest
    @ValueSource(strings = {"demo", "test", "build"})
    void every_missing_prerequisite_is_named_at_once(String subcommand) throws IOException {
        assertThat(run(subcommand)).contains("needs a JDK, version 17 or later", "needs Maven", "needs Node.js");
    }

    @Test
    void a_jdk_that_is_too_old_is_named() throws IOException {
        Path javac = Files.writeString(bin.resolve("javac"), "#!/bin/sh\necho javac 11.0.2\n");
        assertThat(javac.toFile().setExecutable(true)).isTrue();

        assertThat(run("demo")).contains("but javac is older");
    }
}
