package org.muster.app.large;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.app.large.LargeIncident.EVENTS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.muster.app.Jar;
import org.muster.domain.list.StandingEvent.RevisionIssued;
import org.muster.storage.Storage;
import org.muster.storage.keys.KeyFile;
import org.muster.storage.keys.ServerKey;
import org.muster.storage.log.Entry;
import org.muster.storage.log.Scope;
import org.muster.storage.proof.Checkpoint;
import org.muster.storage.proof.Occasion;
import org.muster.storage.sqlite.SqliteStorage;

/**
 * Exports, verifies and imports the large incident with the packaged jar in a 256 MB heap. Each time is that of the whole
 * process. {@code bench/archive} runs it.
 */
class ArchiveBenchmark {
    private static final String ARCHIVE = "large.zip";
    private static final int EVENTS_PER_INTERVAL = 100;
    private static final int VERIFICATIONS = 5;

    @TempDir
    static Path scratch;

    private static Path folder;

    @BeforeAll
    static void export() throws IOException {
        folder = Path.of(System.getProperty("large", scratch.toString()));
        Path data = folder.resolve("muster-data");
        if (!Files.exists(folder.resolve(ARCHIVE))) {
            if (!Files.exists(data)) {
                LargeIncident.main(new String[] {data.toString()});
            }
            sign(data);
            String output = time("export", LargeIncident.ID, ARCHIVE);
            assertThat(output).contains("events: ", "history: ", "revisions: ");
        }
        System.out.printf("The archive has %d MB.%n", Files.size(folder.resolve(ARCHIVE)) / 1_000_000);
    }

    @Test
    void verify() throws IOException {
        String output = "";
        for (int i = 0; i < VERIFICATIONS; i++) {
            output = time("verify", ARCHIVE);
        }
        assertThat(output).contains("Events: " + EVENTS);
        System.out.print(output);
    }

    @Test
    void importAndCheck() throws IOException {
        String other = scratch.resolve("other").toString();
        time("import", ARCHIVE, "--data", other);
        assertThat(time("check", "--data", other)).contains("whole, with " + (EVENTS + 1));
    }

    /** Gives the log the checkpoints that a server would have signed as it was written. */
    private static void sign(Path data) {
        ServerKey key = KeyFile.readOrCreate(data.resolve(KeyFile.NAME));
        try (Storage storage = SqliteStorage.open(data)) {
            List<Checkpoint> signed = new ArrayList<>();
            for (Entry entry : storage.log().scan(Scope.all(LargeIncident.ID), 0, EVENTS)) {
                boolean approval = entry.recorded().event() instanceof RevisionIssued;
                if (approval || entry.position() % EVENTS_PER_INTERVAL == 0) {
                    signed.add(Checkpoint.sign(
                            key,
                            LargeIncident.ID,
                            entry.position(),
                            entry.hash(),
                            entry.recorded().stamp().time(),
                            approval ? Occasion.APPROVAL : Occasion.INTERVAL));
                }
            }
            storage.checkpoints().addAll(signed);
        }
    }

    private static String time(String... arguments) throws IOException {
        long began = System.nanoTime();
        String output = Jar.runForMeasuring(folder, arguments);
        double seconds = (System.nanoTime() - began) / 1e9;
        System.out.printf("%s: %.1f s, %.0f events a second%n", arguments[0], seconds, EVENTS / seconds);
        return output;
    }
}
