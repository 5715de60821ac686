package org.muster.app.large;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.app.large.LargeIncident.EVENTS;
import static org.muster.app.large.LargeIncident.ID;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

/** Times the packaged jar on the large incident's archive, in a 256 MB heap, from its start to its exit. {@code bench/archive} runs it. */
class ArchiveBenchmark {
    private static final String ARCHIVE = "large.zip";
    private static final int VERIFICATIONS = 5;
    private static final int EVENTS_PER_INTERVAL = 100;

    private Path folder;

    @Test
    void measure(@TempDir Path scratch) throws IOException {
        folder = LargeIncident.folder(scratch);
        if (!Files.exists(folder.resolve(ARCHIVE))) {
            sign(folder.resolve("muster-data"));
            assertThat(time("export", ID, ARCHIVE)).contains("revisions: ");
        }
        System.out.printf("%d MB%n", Files.size(folder.resolve(ARCHIVE)) / 1_000_000);
        for (int i = 0; i < VERIFICATIONS; i++) {
            assertThat(time("verify", ARCHIVE)).contains("Events: " + EVENTS);
        }
        String other = scratch.resolve("other").toString();
        time("import", ARCHIVE, "--data", other);
        assertThat(time("check", "--data", other)).contains("whole, with " + (EVENTS + 1));
    }

    /** Gives the log the checkpoints that a server would have signed as it was written. */
    private static void sign(Path data) {
        ServerKey key = KeyFile.readOrCreate(data.resolve(KeyFile.NAME));
        try (Storage storage = SqliteStorage.open(data)) {
            List<Checkpoint> signed = new ArrayList<>();
            for (Entry entry : storage.log().scan(Scope.all(ID), 0, EVENTS)) {
                boolean approval = entry.recorded().event() instanceof RevisionIssued;
                if (approval || entry.position() % EVENTS_PER_INTERVAL == 0) {
                    Occasion occasion = approval ? Occasion.APPROVAL : Occasion.INTERVAL;
                    signed.add(Checkpoint.sign(
                            key,
                            ID,
                            entry.position(),
                            entry.hash(),
                            entry.asHead().time(),
                            occasion));
                }
            }
            storage.checkpoints().addAll(signed);
        }
    }

    private String time(String... arguments) throws IOException {
        long began = System.nanoTime();
        String output = Jar.runForMeasuring(folder, arguments);
        double seconds = (System.nanoTime() - began) / 1e9;
        System.out.printf("%s: %.2f s, %.0f events a second%n", arguments[0], seconds, EVENTS / seconds);
        return output;
    }
}
