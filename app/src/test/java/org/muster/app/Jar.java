package org.muster.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** The packaged jar as a process of its own, run away from the checkout with the heap that the README promises. */
public final class Jar implements AutoCloseable {
    public static final Path PACKAGED = Path.of("target/muster.jar").toAbsolutePath();
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private static final int HEAP_MEGABYTES = 256;
    private static final String READY = "Muster is ready at ";

    private static final Map<String, String> UNHURRIED =
            Map.of("MUSTER_ADMIN_PASSWORD", Api.PASSWORD, "MUSTER_LIMITS_COMMANDS_PER_SECOND", "1000000");

    private final Process process;
    private final Queue<String> output = new ConcurrentLinkedQueue<>();
    private final CompletableFuture<URI> ready = new CompletableFuture<>();
    private final CompletableFuture<Void> silent;

    public Jar(Path folder, Map<String, String> environment, String... arguments) throws IOException {
        this(HEAP_MEGABYTES, "-XX:TieredStopAtLevel=1", folder, environment, arguments);
    }

    private Jar(int heapMegabytes, String compilers, Path folder, Map<String, String> environment, String... arguments)
            throws IOException {
        this(List.of("-Xmx" + heapMegabytes + "m", compilers), PACKAGED, folder, environment, arguments);
    }

    private Jar(List<String> options, Path jar, Path folder, Map<String, String> environment, String... arguments)
            throws IOException {
        List<String> command = new ArrayList<>(List.of(JAVA, "-Djava.io.tmpdir=" + folder));
        command.addAll(options);
        command.addAll(List.of("-jar", jar.toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment()
                .keySet()
                .removeIf(name -> name.startsWith("MUSTER_") || name.endsWith("JAVA_TOOL_OPTIONS"));
        builder.environment().putAll(environment);
        this.process = builder.start();
        this.silent = CompletableFuture.runAsync(this::listen, work -> new Thread(work).start());
    }

    /** Serves the default data folder inside this one, on a free port, with no rate limit to speak of. */
    public static Jar serve(Path folder) throws IOException {
        return new Jar(folder, UNHURRIED, "serve", "--port", "0");
    }

    /** The same with the JVM's own choice of compilers, as users run it. */
    public static Jar serveForMeasuring(Path folder) throws IOException {
        return serveForMeasuring(folder, HEAP_MEGABYTES);
    }

    public static Jar serveForMeasuring(Path folder, int heapMegabytes) throws IOException {
        return new Jar(heapMegabytes, "-XX:+TieredCompilation", folder, UNHURRIED, "serve", "--port", "0");
    }

    /** Serves from a copy of the jar, with just these options for the JVM. */
    public static Jar serveCopy(Path folder, Path copy, List<String> options) throws IOException {
        return new Jar(options, copy, folder, UNHURRIED, "serve", "--port", "0");
    }

    /** Runs another subcommand as for measuring, however long it takes, and returns what it printed. */
    public static String runForMeasuring(Path folder, String... arguments) throws IOException {
        return runForMeasuring(folder, HEAP_MEGABYTES, arguments);
    }

    public static String runForMeasuring(Path folder, int heapMegabytes, String... arguments) throws IOException {
        try (Jar jar = new Jar(heapMegabytes, "-XX:+TieredCompilation", folder, Map.of(), arguments)) {
            jar.silent.join();
            assertThat(jar.exitCode()).as(jar::output).isZero();
            return jar.output();
        }
    }

    /** Waits until the server is ready. */
    public URI address() {
        return ready.orTimeout(2, TimeUnit.MINUTES).join();
    }

    /** Waits for the process to end by itself. */
    public int exitCode() {
        silent.orTimeout(2, TimeUnit.MINUTES).join();
        return process.onExit().join().exitValue();
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    public long pid() {
        return process.pid();
    }

    public String output() {
        return output.stream().map(line -> line + "\n").collect(Collectors.joining());
    }

    /** Asks the process to stop, as Ctrl-C or a service manager does, and waits. */
    public void stop() {
        process.toHandle().destroy();
        exitCode();
    }

    /** Ends the process with no chance to clean up. */
    public void kill() {
        process.toHandle().destroyForcibly();
        process.onExit().join();
    }

    @Override
    public void close() {
        kill();
    }

    private void listen() {
        process.inputReader(UTF_8).lines().forEach(line -> {
            output.add(line);
            if (line.startsWith(READY)) {
                ready.complete(URI.create(line.substring(READY.length())));
            }
        });
        ready.completeExceptionally(new AssertionError("It ended before it was ready:\n" + output()));
    }
}
