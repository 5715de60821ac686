package org.muster.app.soak;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The long soak run, on two servers at once. {@code bench/soak} runs it. */
class SoakBenchmark {
    private static final int SERVERS = 2;
    private static final int KILLS = Integer.getInteger("kills", 100);
    private static final long SEED = Long.getLong("seed", 204);
    private static final int COMMANDS_BEFORE_A_KILL = Integer.getInteger("commands", 60);
    private static final int MOST_SECONDS = Integer.getInteger("seconds", 1800);

    @Test
    void soak(@TempDir Path folder) throws IOException {
        long began = System.nanoTime();
        Tally tally = new Tally();
        QuickStarts starts = new QuickStarts(folder);
        try (Understudy understudy = new Understudy(folder.resolve("understudy"))) {
            List<Soak> soaks = IntStream.range(0, SERVERS)
                    .mapToObj(index ->
                            new Soak(folder.resolve("server" + index), SEED + index, starts, understudy, tally))
                    .toList();
            CompletableFuture.delayedExecutor(MOST_SECONDS, TimeUnit.SECONDS)
                    .execute(() -> soaks.forEach(Soak::abandon));
            CompletableFuture.allOf(soaks.stream()
                            .map(soak -> CompletableFuture.runAsync(() -> run(soak), work -> new Thread(work).start())
                                    .whenComplete((done, failure) -> {
                                        if (failure != null) {
                                            soaks.forEach(Soak::abandon);
                                        }
                                    }))
                            .toArray(CompletableFuture[]::new))
                    .join();
        } finally {
            System.out.printf(
                    "Seed %d, %d s:%n%s",
                    SEED, Duration.ofNanos(System.nanoTime() - began).toSeconds(), tally);
        }
        assertThat(tally.neverAccepted()).isEmpty();
        assertThat(tally.of(Tally.Count.KILLS))
                .as("kills within the time allowed")
                .isGreaterThanOrEqualTo(KILLS);
    }

    private static void run(Soak soak) {
        try (soak) {
            soak.run((KILLS + SERVERS - 1) / SERVERS, COMMANDS_BEFORE_A_KILL);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
