package org.muster.app.large;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.muster.app.Jar;

/** Holds the large incident against the usual one, from the packaged jar in a 512 MB heap. {@code bench/growth} runs it. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class GrowthBenchmark {
    private static final int HEAP_MEGABYTES = 512;
    private static final int REBUILDS = 5;
    private static final int STARTS = 3;
    private static final int WARM_UP_EDITS = 6_000;
    private static final int TURNS = 3;
    private static final int EDITS_PER_TURN = 1_000;

    /** A steady pace, so that a turn lasts as long on both incidents, and spans a save of the views. */
    private static final int EDITS_PER_SECOND = 200;

    private static final int OPENINGS = 1_000;

    @TempDir
    static Path scratch;

    private static Path large;

    private final Random random = new Random(204);

    @BeforeAll
    static void prepare() {
        large = LargeIncident.folder(scratch);
    }

    @Test
    @Order(1)
    void rebuild() throws IOException {
        for (int i = 0; i < REBUILDS; i++) {
            long began = System.nanoTime();
            String output = Jar.runForMeasuring(large, HEAP_MEGABYTES, "rebuild");
            double seconds = (System.nanoTime() - began) / 1e9;
            long events = Long.parseLong(output.replaceAll("(?s).*rebuilt from (\\d+) events.*", "$1"));
            System.out.printf("Rebuild: %d events in %.1f s, %.0f a second%n", events, seconds, events / seconds);
        }
    }

    @Test
    @Order(2)
    void start() throws IOException {
        for (int i = 0; i < STARTS; i++) {
            long began = System.nanoTime();
            try (Jar jar = Jar.serveForMeasuring(large, HEAP_MEGABYTES)) {
                jar.address();
                System.out.printf("Ready in %.1f s%n", (System.nanoTime() - began) / 1e9);
            }
        }
    }

    @Test
    @Order(3)
    void work() throws IOException {
        Path usual = scratch.resolve("usual");
        LargeIncident.write(usual.resolve("muster-data"), Size.USUAL);
        try (Jar small = Jar.serveForMeasuring(usual, HEAP_MEGABYTES);
                Jar big = Jar.serveForMeasuring(large, HEAP_MEGABYTES);
                Desk atUsual = new Desk(small, Size.USUAL);
                Desk atLarge = new Desk(big, Size.LARGE)) {
            begin("Usual", atUsual);
            begin("Large", atLarge);
            for (int turn = 0; turn < TURNS; turn++) {
                Cost ofUsual = typeAt(atUsual);
                Cost ofLarge = typeAt(atLarge);
                System.out.printf(
                        "An edit: usual %s; large %s; %.2f times as long, %.2f times the processor%n",
                        ofUsual,
                        ofLarge,
                        ofLarge.median() / ofUsual.median(),
                        ofLarge.processor() / ofUsual.processor());
            }
            open("Usual", atUsual);
            open("Large", atLarge);
            assertThat(big.output()).hasLineCount(1);
        }
    }

    /** An edit's cost in milliseconds: until it is acknowledged, and of the server's processor time. */
    private record Cost(double median, double p99, double processor) {
        @Override
        public String toString() {
            return "median %.2f ms, p99 %.1f ms, processor %.2f ms".formatted(median, p99, processor);
        }
    }

    private static void begin(String size, Desk desk) {
        Timings.of(1, i -> desk.carryForward()).print(size + ": carrying forward");
        Timings.of(1, i -> desk.readOverview()).print(size + ": the new period's first overview");
        desk.settleIn();
        IntStream.range(0, WARM_UP_EDITS).forEach(i -> desk.edit());
    }

    private static Cost typeAt(Desk desk) {
        Duration used = desk.processorTime();
        Timings edits = Timings.paced(EDITS_PER_TURN, EDITS_PER_SECOND, i -> desk.edit());
        double processor = desk.processorTime().minus(used).toNanos() / 1e6;
        return new Cost(edits.quantile(0.5), edits.quantile(0.99), processor / EDITS_PER_TURN);
    }

    private void open(String size, Desk desk) {
        Timings.of(OPENINGS, i -> desk.openListOfThisPeriod(random)).print(size + ": a list of the period in hand");
        Timings.of(OPENINGS, i -> desk.openAnyList(random)).print(size + ": a list of any period");
        Timings.of(OPENINGS / 50, i -> desk.watchAnyList(random))
                .print(size + ": starting to watch a list of any period");
    }
}
