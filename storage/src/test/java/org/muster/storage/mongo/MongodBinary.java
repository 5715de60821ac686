package org.muster.storage.mongo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.springframework.util.FileSystemUtils;

/** Finds a mongod: on the PATH, or else conda-forge's build, which it installs inside the checkout. */
final class MongodBinary {
    private static final String PACKAGE = "mongodb=8.0.23";

    /** Outside every target folder, so that it outlasts {@code mvn clean}. */
    private static final Path PREFIX =
            Path.of(System.getProperty("muster.root", ".."), "build", "mongodb").toAbsolutePath();

    private static Path found;
    private static String whyNone;

    private MongodBinary() {}

    /** Where there is none, skips the test that asks, or with CI=true fails it. */
    static synchronized Path get() {
        if (found == null && whyNone == null) {
            try {
                found = find();
            } catch (IOException e) {
                whyNone = "The tests that start MongoDB are skipped, as no mongod is on the PATH and " + e.getMessage();
                System.err.println(whyNone);
            }
        }
        if (found == null && "true".equals(System.getenv("CI"))) {
            throw new AssertionError("With CI=true nothing may be skipped. " + whyNone);
        }
        Assumptions.assumeTrue(found != null, whyNone);
        return found;
    }

    private static Path find() throws IOException {
        Optional<Path> installed = onPath("mongod");
        if (installed.isPresent()) {
            return installed.get();
        }
        Path fetched = PREFIX.resolve("bin/mongod");
        if (!Files.isExecutable(fetched)) {
            install();
        }
        run("the one in " + PREFIX + " does not run", List.of(fetched.toString(), "--version"));
        return fetched;
    }

    private static void install() throws IOException {
        Path installer = Stream.of("micromamba", "mamba", "conda")
                .flatMap(program -> onPath(program).stream())
                .findFirst()
                .orElseThrow(() -> new IOException("there is no micromamba, mamba or conda to fetch one with."));
        FileSystemUtils.deleteRecursively(PREFIX);
        List<String> create = new ArrayList<>(List.of(installer.toString(), "create", "--prefix", PREFIX.toString()));
        create.addAll(List.of("--yes", "--quiet", "--override-channels", "--channel", "conda-forge", PACKAGE));
        run("none could be fetched", create);
    }

    private static Optional<Path> onPath(String program) {
        return Arrays.stream(requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator))
                .map(folder -> Path.of(folder, File.separatorChar == '\\' ? program + ".exe" : program))
                .filter(Files::isExecutable)
                .findFirst();
    }

    private static void run(String otherwise, List<String> command) throws IOException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(otherwise + ": " + output.strip());
        }
    }
}
