package org.muster.app.large;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.app.large.LargeIncident.EVENTS;
import static org.muster.app.large.LargeIncident.LISTS;
import static org.muster.app.large.LargeIncident.PERIODS;
import static org.muster.app.large.LargeIncident.ROSTER;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.muster.app.Api;
import org.muster.app.Jar;
import org.muster.app.Staff;

/** Measures an auditor's reads of the large incident, from the packaged jar in a 256 MB heap. {@code bench/large} runs it. */
class LargeIncidentBenchmark {
    private static final String PATH = "/api/incidents/" + LargeIncident.ID;
    private static final int PER_PERIOD = EVENTS / PERIODS;

    /** By this many events into its period, every list exists. */
    private static final int OPENING = 200;

    private final Random random = new Random(204);
    private Api auditor;

    @Test
    void measure(@TempDir Path scratch) throws IOException {
        try (Jar jar = Jar.serveForMeasuring(LargeIncident.folder(scratch))) {
            auditor = new Staff(jar.address()).admin();
            auditor.post(PATH + "/commands", Api.command("AssignRole", "username", "admin", "role", "AUDITOR"));

            time("A list at any moment", 2000, () -> pastOf("/lists/l" + any(LISTS)));
            time("A period at any moment", 20, () -> pastOf(""));
            time("A moment and its steps", 20, () -> "/moment?at=" + any(EVENTS));
            time("The incident's timeline", 10, () -> "/timeline");
            time("A period's timeline", 10, () -> "/timeline?period=p" + any(PERIODS));
            time("A page of history", 10, () -> "/history?before=" + any(EVENTS));
            time("One person's", 10, () -> "/history?person=large-planner-3&before=" + any(EVENTS));
            time("One resource's", 10, () -> "/history?resource=e" + any(ROSTER));
            time(
                    "Who wrote a field",
                    10,
                    () -> "/periods/p" + any(PERIODS) + "/lists/l" + any(LISTS) + "/writers?field=division");
            time("Hours", 5, () -> "/hours");
            time("A trail", 10, () -> "/trail?resource=e" + any(ROSTER));
            assertThat(jar.output()).hasLineCount(1);
        }
    }

    /** Any period, at any position while it was being planned and corrected. */
    private String pastOf(String part) {
        int period = any(PERIODS);
        int position = (period - 1) * PER_PERIOD + OPENING + any(PER_PERIOD - OPENING);
        return "/periods/p" + period + part + "?at=" + position;
    }

    private int any(int most) {
        return 1 + random.nextInt(most);
    }

    private void time(String what, int times, Supplier<String> path) {
        Timings.of(times, i -> {
                    String asked = PATH + path.get();
                    assertThat(auditor.get(asked).status()).as(asked).isEqualTo(200);
                })
                .print(what);
    }
}
