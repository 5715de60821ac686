package org.muster.app.large;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.app.large.LargeArchive.SLICE_EVENTS;
import static org.muster.app.large.LargeIncident.EVENTS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.muster.app.Jar;

/** Times the packaged jar on archives, in a 256 MB heap, from its start to its exit. {@code bench/archive} runs it. */
class ArchiveBenchmark {
    private static final int VERIFICATIONS = 5;

    @TempDir
    static Path scratch;

    private static Path folder;

    @BeforeAll
    static void prepare() throws IOException {
        folder = Path.of(System.getProperty("large", scratch.toString()));
        LargeArchive.prepare(folder);
    }

    @Test
    void verifyTheWholeIncident() throws IOException {
        String output = "";
        for (int i = 0; i < VERIFICATIONS; i++) {
            output = time(EVENTS, "verify", LargeArchive.WHOLE);
        }
        assertThat(output).contains("Events: " + EVENTS);
        System.out.printf("%s%d MB%n", output, Files.size(folder.resolve(LargeArchive.WHOLE)) / 1_000_000);
    }

    @Test
    void exportImportAndCheckASlice() throws IOException {
        String archive = scratch.resolve("timed.zip").toString();
        String other = scratch.resolve("other").toString();
        assertThat(time(SLICE_EVENTS, "export", LargeIncident.ID, archive, "--data", LargeArchive.SLICE))
                .contains("revisions: ");
        time(SLICE_EVENTS, "import", archive, "--data", other);
        assertThat(time(SLICE_EVENTS, "check", "--data", other)).contains("whole, with " + (SLICE_EVENTS + 1));
    }

    private static String time(int events, String... arguments) throws IOException {
        long began = System.nanoTime();
        String output = Jar.runForMeasuring(folder, arguments);
        double seconds = (System.nanoTime() - began) / 1e9;
        System.out.printf("%s, %d events: %.2f s, %.0f a second%n", arguments[0], events, seconds, events / seconds);
        return output;
    }
}
