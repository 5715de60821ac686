package org.muster.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.muster.domain.access.Role;
import tools.jackson.databind.node.ObjectNode;

/** Measures the packaged jar in a 256 MB heap on an incident of usual size. {@code bench/usual} runs it. */
class UsualIncidentBenchmark {
    private static final int STARTS = 5;
    private static final int PERIODS = 28;
    private static final int LISTS = 10;
    private static final int ROWS = 15;
    private static final int EDITS = 100;

    @TempDir
    Path folder;

    @Test
    void measure() throws IOException {
        double[] starts = new double[STARTS];
        for (int i = 0; i < STARTS; i++) {
            long began = System.nanoTime();
            try (Jar jar = Jar.serveForMeasuring(Files.createDirectory(folder.resolve("empty" + i)))) {
                jar.address();
                starts[i] = millisSince(began);
            }
        }
        report("Ready on an empty folder", starts);

        try (Jar jar = Jar.serveForMeasuring(folder)) {
            Scene scene = new Staff(jar.address()).scene();
            long began = System.nanoTime();
            IntStream.range(0, PERIODS).forEach(period -> plan(scene, "p" + period));
            System.out.printf(
                    "Wrote %d events in %.0f s%n",
                    scene.planner()
                            .get(scene.path() + "/roster")
                            .ok()
                            .get("position")
                            .asLong(),
                    millisSince(began) / 1000);

            IntFunction<String> list = i -> scene.path() + "/periods/p" + i % PERIODS + "/lists/l" + i / PERIODS;
            report(
                    "A list",
                    time(
                            PERIODS * LISTS,
                            i -> scene.planner().get(list.apply(i)).ok()));
            report(
                    "Its history",
                    time(
                            PERIODS * LISTS,
                            i -> scene.planner().get(list.apply(i) + "/history").ok()));
            report(
                    "Its PDF",
                    time(
                            PERIODS * LISTS,
                            i -> assertThat(scene.planner()
                                            .get(list.apply(i) + "/pdf")
                                            .status())
                                    .isEqualTo(200)));
            jcmd(jar, "GC.run");
            System.out.print("Heap after a collection: " + jcmd(jar, "GC.heap_info"));
            assertThat(jar.output()).hasLineCount(1);
        }
    }

    /** One planner to a list, all at once. */
    private static void plan(Scene scene, String period) {
        Api commander = scene.as(Role.IC);
        scene.plan(Api.command(
                "OpenOperationalPeriod", "period", period, "from", "2026-07-14T06:00Z", "to", "2026-07-14T18:00Z"));
        IntStream.range(0, LISTS)
                .mapToObj(i -> CompletableFuture.runAsync(
                        () -> write(scene, commander, period, "l" + i), work -> new Thread(work).start()))
                .toList()
                .forEach(CompletableFuture::join);
    }

    private static void write(Scene scene, Api commander, String period, String list) {
        Function<ObjectNode, Integer> send = command ->
                scene.plan(command.put("period", period)).get("version").asInt();
        int version = send.apply(Scene.on(list, "CreateAssignmentList", "division", list));
        for (int row = 0; row < ROWS; row++) {
            version = send.apply(Scene.on(
                    list,
                    "AssignResource",
                    "row",
                    "r" + row,
                    "identifier",
                    "Engine " + list + "-" + row,
                    "leader",
                    "Rosa Vega",
                    "persons",
                    4,
                    "contact",
                    "805-555-0101"));
        }
        for (int edit = 0; edit < EDITS; edit++) {
            version = send.apply(Scene.typing(list, version, 0, "line "));
        }
        scene.plan(Scene.on(list, "SubmitAssignmentList", "version", version).put("period", period));
        scene.send(
                        commander,
                        Scene.on(list, "ApproveAssignmentList", "version", version)
                                .put("period", period))
                .ok();
    }

    private static double[] time(int times, IntConsumer work) {
        return IntStream.range(0, times)
                .mapToDouble(i -> {
                    long began = System.nanoTime();
                    work.accept(i);
                    return millisSince(began);
                })
                .toArray();
    }

    private static double millisSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e6;
    }

    private static void report(String what, double[] millis) {
        Arrays.sort(millis);
        System.out.printf(
                "%s: median %.0f ms, slowest of %d %.0f ms%n",
                what, millis[millis.length / 2], millis.length, millis[millis.length - 1]);
    }

    private static String jcmd(Jar jar, String command) throws IOException {
        Process jcmd = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                        Long.toString(jar.pid()),
                        command)
                .start();
        return new String(jcmd.getInputStream().readAllBytes(), UTF_8);
    }
}
