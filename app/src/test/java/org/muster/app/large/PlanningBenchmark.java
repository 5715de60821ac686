package org.muster.app.large;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.app.large.LargeIncident.LISTS;
import static org.muster.app.large.LargeIncident.PERIODS;
import static org.muster.app.large.LargeIncident.ROWS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.UUID;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.muster.app.Api;
import org.muster.app.Jar;
import org.muster.app.Staff;
import tools.jackson.databind.JsonNode;

/** Searches the large incident and carries its periods forward, from the packaged jar in a 256 MB heap. {@code bench/planning} runs it. */
class PlanningBenchmark {
    private static final String PATH = "/api/incidents/" + LargeIncident.ID;
    private static final int TIMES = 7;

    private Api planner;

    @Test
    void measure(@TempDir Path scratch) throws IOException {
        try (Jar jar = Jar.serveForMeasuring(LargeIncident.folder(scratch))) {
            planner = new Staff(jar.address()).admin();
            planner.post(PATH + "/commands", Api.command("AssignRole", "username", "admin", "role", "RESL"));
            // Each source is another period, which the server has not had in memory.
            time(
                    "Who is leaving",
                    TIMES,
                    i -> planner.get(PATH + "/periods/p" + (PERIODS - i) + "/leaving")
                            .ok());
            String run = UUID.randomUUID().toString();
            time("Carrying forward", TIMES, i -> carry("p" + (PERIODS - i), run + i));
            time(
                    "The new period's overview",
                    TIMES,
                    i -> assertThat(planner.get(PATH + "/periods/" + run + i)
                                    .ok()
                                    .findValues("resourceCount"))
                            .hasSize(LISTS)
                            .allMatch(count -> count.asInt() == ROWS));
            time(
                    "What differs",
                    TIMES,
                    i -> planner.get(PATH + "/periods/" + run + i + "/origin").ok());

            time("The first search's first page", 1, i -> page("rios", null));
            time("The first search of every period", 1, i -> searchAll("zebra"));
            time(
                    "A resource, first page",
                    TIMES,
                    i -> assertThat(page("engine+" + (1011 + 4 * i), null).get("periods"))
                            .isNotEmpty());
            time(
                    "A person, first page",
                    TIMES,
                    i -> assertThat(page("tomas+rios", null).get("periods")).isNotEmpty());
            time("A word that is nowhere", TIMES, i -> searchAll("zebra"));
            time("Words that are everywhere, but never together", TIMES, i -> searchAll("engine+vega+tanaka"));
            assertThat(jar.output()).hasLineCount(1);
        }
    }

    private void carry(String source, String period) {
        planner.post(
                        PATH + "/commands",
                        Api.command(
                                "OpenOperationalPeriod",
                                "period",
                                period,
                                "from",
                                "2026-11-10T13:00Z",
                                "to",
                                "2026-11-11T01:00Z",
                                "carryForwardFrom",
                                source))
                .ok();
    }

    private JsonNode page(String words, String next) {
        return planner.get(PATH + "/search?q=" + words + (next == null ? "" : "&next=" + next))
                .ok();
    }

    private void searchAll(String words) {
        String next = null;
        do {
            JsonNode page = page(words, next);
            assertThat(page.get("periods")).isEmpty();
            next = page.get("next").stringValue(null);
        } while (next != null);
    }

    private static void time(String what, int times, IntConsumer work) {
        Timings.of(times, work).print(what);
    }
}
