package org.muster.app.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.app.released.FixtureStory.INCIDENT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.muster.app.Api;
import org.muster.app.Scene;
import org.muster.app.Staff;
import org.muster.app.TestServer;
import org.muster.app.cli.Invocation;
import org.muster.app.server.Signing;
import org.muster.storage.Storage;
import org.muster.storage.keys.KeyFile;
import org.muster.storage.keys.Keyring;
import org.muster.storage.mongo.TestMongo;
import org.muster.storage.sqlite.SqliteStorage;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What a release wrote, every later one must open. Add a fixture for each new format, and never change one. */
class ReleasedFormatsTest {
    @TempDir
    private Path folder;

    @Test
    void a_data_folder_from_before_there_were_keys_gives_the_answers_that_it_gave_and_goes_on() throws IOException {
        Fixture fixture = Fixture.unpack("format-1.zip", folder);
        try (TestServer server = new TestServer(SqliteStorage.open(folder), TestServer.UNHURRIED)) {
            Api rosa = server.staff().nobody().signIn("rosa");

            Answers.assertStillGiven(fixture.read(Fixture.ANSWERS), rosa);
            assertGoesOn(rosa, "/api/incidents/cedar");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = "format-2.zip")
    void a_data_folder_keeps_its_answers_tokens_links_and_checkpoints_and_goes_on(String name) throws IOException {
        assertServes(Fixture.unpack(name, folder), SqliteStorage.open(folder));
    }

    @ParameterizedTest
    @ValueSource(strings = "mongo-1.zip")
    void so_does_a_mongo_database(String name) throws IOException {
        Fixture fixture = Fixture.unpack(name, folder);
        String dump = Files.readString(fixture.file(Dump.FILE));
        try (TestMongo mongo = new TestMongo()) {
            mongo.directly(database -> Dump.load(dump, database));

            assertServes(fixture, mongo.open());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = "archive-1.zip")
    void an_archive_verifies_and_imports_with_the_same_hashes_and_answers(String name) throws IOException {
        Fixture fixture = Fixture.unpack(name, folder);
        ObjectNode answers = (ObjectNode) fixture.read(Fixture.ANSWERS);
        JsonNode events = answers.remove(INCIDENT + "/events").get("events");
        String hash = events.get(events.size() - 1).get("hash").asString();
        Staff staff = TestServer.shared().staff();
        Api auditor = staff.user("auditor");

        assertThat(Invocation.of("verify", fixture.file(Fixture.ARCHIVE)).success())
                .contains("is whole", hash);
        staff.admin()
                .post("/api/archives", Files.readAllBytes(fixture.file(Fixture.ARCHIVE)))
                .ok();
        staff.admin()
                .post(INCIDENT + "/commands", Api.command("AssignRole", "username", "auditor", "role", "AUDITOR"))
                .ok();

        Answers.assertKeeps(
                "events",
                events,
                auditor.get(INCIDENT + "/events?limit=" + events.size()).ok().get("events"));
        // The import and the role have moved the log on.
        answers.valueStream()
                .flatMap(answer ->
                        Stream.concat(Stream.of(answer), answer.path("lists").valueStream()))
                .forEach(view -> ((ObjectNode) view).remove("position"));
        Answers.assertStillGiven(answers, auditor);
        assertWhole(auditor, INCIDENT);
    }

    private static void assertServes(Fixture fixture, Storage storage) {
        // Links and displays expire, so it is a minute after the fixture was written.
        Instant then = storage.log().head("juniper").time().plusSeconds(60);
        Clock clock = Clock.offset(Clock.systemUTC(), Duration.between(Instant.now(), then));
        Keyring keys = new Keyring(KeyFile.read(fixture.file(KeyFile.NAME)), Set.of());
        JsonNode bearers = fixture.read(Fixture.BEARERS);
        try (TestServer server =
                new TestServer(storage, TestServer.UNHURRIED, clock, new Signing(keys, Duration.ofHours(1)))) {
            Api rosa = server.staff().nobody().signIn("rosa");

            Answers.assertStillGiven(fixture.read(Fixture.ANSWERS), rosa);
            bearers.forEachEntry((token, answers) -> Answers.assertStillGiven(answers, new Api(rosa.address(), token)));
            JsonNode link = rosa.post(INCIDENT + "/periods/day1/lists/a/link", Api.object())
                    .ok();
            assertThat(bearers.propertyNames())
                    .as("a reprint has the same code")
                    .contains(link.get("token").asString());
            assertGoesOn(rosa, INCIDENT);
            storage.log().incidents().forEach(incident -> assertWhole(rosa, "/api/incidents/" + incident));
        }
    }

    private static void assertGoesOn(Api planner, String incident) {
        planner.post(incident + "/commands", Scene.on("a", "AssignResource", "row", "new", "identifier", "Tender 3"))
                .ok();
        assertThat(planner.get(incident + "/archive").status()).isEqualTo(200);
    }

    private static void assertWhole(Api reader, String incident) {
        JsonNode check = reader.get(incident + "/record/check").ok();
        assertThat(check.get("whole").asBoolean()).as(check::toString).isTrue();
    }
}
