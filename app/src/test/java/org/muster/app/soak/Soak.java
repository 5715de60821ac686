package org.muster.app.soak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.muster.app.Jar;
import org.muster.app.soak.Tally.Count;
import org.muster.app.soak.model.Mirror;
import org.muster.domain.form.Form;
import org.muster.storage.Storage;
import org.muster.storage.log.Chain;
import org.muster.storage.sqlite.SqliteStorage;
import tools.jackson.databind.JsonNode;

/** Kills one server again and again under load, and checks it after each restart. docs/speed.md says what is checked. */
final class Soak implements AutoCloseable {
    private static final int KILLS_PER_INCIDENT = 5;
    private static final int KILLS_PER_IMPORT = 15;
    private static final int COMMANDS_PAST_THE_SAVED_VIEWS = 50;
    private static final List<Form> FORMS = List.of(Form.FEMA, Form.USCG, Form.SCI_MX, Form.SCI_BR);

    /** Starts a server on the default data folder inside a folder. */
    @FunctionalInterface
    interface Starter {
        Jar serve(Path folder) throws IOException;
    }

    private final Path folder;
    private final long seed;
    private final Random random;
    private final Starter starter;
    private final Understudy understudy;
    private final Tally tally;
    private final Peephole peephole;
    private final List<Mirror> incidents = new ArrayList<>();
    private final Set<String> leftInDoubt = new HashSet<>();
    private Workplace place;
    private Jar server;
    private volatile boolean abandoned;

    Soak(Path folder, long seed, Starter starter, Understudy understudy, Tally tally) {
        this.folder = folder;
        this.seed = seed;
        this.random = new Random(seed);
        this.starter = starter;
        this.understudy = understudy;
        this.tally = tally;
        this.peephole = new Peephole(dataFolder());
        understudy.shareAccounts(dataFolder());
    }

    /** Each of the server's lives has this many commands acknowledged, or more. */
    void run(int kills, int commandsPerLife) throws IOException {
        server = starter.serve(folder);
        for (int kill = 0; kill < kills && !abandoned; kill++) {
            try {
                if (kill % KILLS_PER_INCIDENT == 0) {
                    openIncident(FORMS.get(kill / KILLS_PER_INCIDENT % FORMS.size()), commandsPerLife);
                    killInAVolley(COMMANDS_PAST_THE_SAVED_VIEWS);
                } else if (kill % KILLS_PER_IMPORT == 1) {
                    killInAnImport(commandsPerLife);
                } else {
                    killInAVolley(commandsPerLife);
                }
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("Seed %d, kill %d:%n%s".formatted(seed, kill + 1, server.output()), failure);
            }
        }
        server.kill();
        try (Storage storage = SqliteStorage.open(dataFolder())) {
            assertThat(Chain.verifiedHeads(storage.log(), "the data folder"))
                    .isEqualTo(incidents.stream().collect(Collectors.toMap(Mirror::incident, Mirror::head)));
        }
    }

    /** Has the run end after the kill that is under way. */
    void abandon() {
        abandoned = true;
    }

    @Override
    public void close() {
        if (server != null) {
            server.kill();
        }
    }

    /** Works on it until views have been saved, since a short life saves none and a restart would have none to load. */
    private void openIncident(Form form, int commands) {
        place = nextWorkplace();
        incidents.add(place.mirror());
        place.open(server.address(), form, random);
        try (Shift shift = new Shift(place, server, random.nextLong())) {
            shift.workFor(commands);
            shift.workUntil(() -> tally.neverAccepted().isEmpty(), () -> "one each of " + tally.neverAccepted());
        }
        await().atMost(Duration.ofMinutes(2))
                .until(() -> peephole.seesSavedPeriodOf(place.mirror().incident()));
    }

    private void killInAVolley(int commands) throws IOException {
        try (Shift shift = new Shift(place, server, random.nextLong())) {
            shift.workFor(commands);
            shift.killInAVolley();
        }
        restart();
    }

    private void killInAnImport(int commands) throws IOException {
        Arrival arrival = new Arrival(nextWorkplace(), place.mirror(), understudy);
        try (Shift shift = new Shift(place, server, random.nextLong())) {
            shift.workFor(commands);
            shift.killInAVolleyAfter(() -> {
                arrival.begin(server.address());
                shift.workUntil(
                        () -> peephole.seesEventOf(arrival.mirror().incident()), () -> "the import's first commit");
            });
        }
        restart();
        arrival.finish(server.address());
        incidents.add(arrival.mirror());
        checkChain(arrival.mirror());
        checkViews(arrival.mirror());
    }

    private void restart() throws IOException {
        server.exitCode();
        // A saved view that cannot be read is built again, and only the log says so.
        assertThat(server.output()).doesNotContain(" WARN ", " ERROR ");
        server = starter.serve(folder);

        place.catchUp(server.address());
        incidents.forEach(mirror -> checkEnd(mirror, "/record"));
        checkChain(place.mirror());
        place.referee().check();
        checkViews(place.mirror());
        countDoubts();

        place.resend(server.address());
        place.catchUp(server.address());
        place.referee().check();
        tally.add(Count.KILLS, 1);
    }

    private void checkChain(Mirror mirror) {
        assertThat(checkEnd(mirror, "/record/check").required("findings")).isEmpty();
    }

    /** The mirror has followed the chain from its start, so one equal hash shows that nothing it saw is gone. */
    private JsonNode checkEnd(Mirror mirror, String route) {
        JsonNode record =
                place.admin().at(server.address()).get(mirror.path() + route).ok();
        assertThat(List.of(record.get("position").asLong(), record.get("hash").asString()))
                .as("the end of the log of " + mirror.incident())
                .isEqualTo(List.of(mirror.head().position(), mirror.head().hash()));
        return record;
    }

    private void checkViews(Mirror mirror) {
        understudy.catchUp(mirror);
        new Views(mirror, place.admin().at(server.address()), place.admin().at(understudy.address()), tally).compare();
    }

    private void countDoubts() {
        for (Errand errand : place.ledger().errands()) {
            if (place.ledger().reply(errand).isEmpty() && leftInDoubt.add(errand.id())) {
                tally.add(Count.UNANSWERED_AT_A_KILL, 1);
                tally.add(Count.OF_THOSE_IN_THE_LOG, place.referee().isInTheLog(errand) ? 1 : 0);
            }
        }
    }

    private Workplace nextWorkplace() {
        tally.add(Count.INCIDENTS, 1);
        return Workplace.of("soak" + seed + "-" + incidents.size(), understudy.cast(), tally);
    }

    private Path dataFolder() {
        return folder.resolve("muster-data");
    }
}
