package org.muster.app.proof;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.muster.app.Api;
import org.muster.app.Scene;
import org.muster.app.Staff;
import org.muster.app.TestServer;
import org.muster.app.cli.Invocation;
import org.muster.command.imports.archive.ArchiveImport;
import org.muster.domain.Story;
import org.muster.domain.access.Person;
import org.muster.domain.access.Role;
import org.muster.domain.decision.IncidentCommand;
import org.muster.domain.form.Form;
import org.muster.domain.incident.IncidentEvent.RoleAssigned;
import org.muster.domain.list.StandingEvent;
import org.muster.domain.log.Recorded;
import org.muster.domain.log.Stamp;
import org.muster.domain.log.Subject;
import org.muster.storage.Logs;
import org.muster.storage.Storage;
import org.muster.storage.keys.KeyFile;
import org.muster.storage.keys.Keyring;
import org.muster.storage.keys.ServerKey;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.Head;
import org.muster.storage.mongo.TestMongo;
import org.muster.storage.proof.ArrivedLog;
import org.muster.storage.proof.Forgery;
import org.muster.storage.proof.Notary;
import org.muster.storage.proof.Progress;
import org.muster.storage.sqlite.SqliteStorage;
import tools.jackson.databind.JsonNode;

/** An incident leaves one installation by the command line, and enters others. */
class ImportingTest {
    private static final String ID = "from-elsewhere";
    private static final Staff STAFF = TestServer.shared().staff();

    @TempDir
    static Path home;

    private static Path archive;
    private static List<Entry> entries;

    @TempDir
    Path folder;

    /** Its commander has the very id and name of an account on the shared server. It takes two commits to store. */
    @BeforeAll
    static void export() {
        JsonNode namesake = STAFF.user("namesake").get("/api/session").ok().get("account");
        Story story = Story.of(Form.SCI_MX);
        story.plan((IncidentCommand) (incident, context) ->
                new RoleAssigned(new Person(namesake.get("id").asString(), "namesake", "The namesake"), Role.IC));
        story.draft("a");
        IntStream.range(0, 600).forEach(i -> story.type("a", "x"));
        story.approve("a");
        entries = Logs.seal(ID, story.log(), Head.EMPTY);
        try (Storage storage = SqliteStorage.open(home)) {
            storage.log().append(entries);
        }
        KeyFile.readOrCreate(home.resolve(KeyFile.NAME));
        archive = home.resolve("archive.zip");
        Invocation.of("export", ID, archive, "--data", home).success();
    }

    @Test
    void it_arrives_with_the_same_hashes_and_no_rights_and_is_read_only_until_reopened() throws Exception {
        String path = "/api/incidents/" + ID;
        Api admin = STAFF.admin();
        Api namesake = STAFF.user("namesake");
        byte[] zip = Files.readAllBytes(archive);
        assertThat(admin.post("/api/archives?key=" + "0".repeat(64), zip).refusal())
                .isEqualTo("422 archive-by-other-key");
        assertThat(admin.get(path).status()).isEqualTo(404);

        admin.post("/api/archives", zip).ok();
        assertThat(namesake.get(path).refusal()).isEqualTo("404 no-such-incident");
        assertThat(admin.get(path).ok().get("members")).isEmpty();
        assertThat(admin.post("/api/archives", zip).refusal()).isEqualTo("409 incident-exists");

        for (Role role : List.of(Role.DOCL, Role.RESL)) {
            admin.post(path + "/commands", Api.command("AssignRole", "username", "namesake", "role", role))
                    .ok();
        }
        assertThat(namesake.get(path + "/events").ok().get("events"))
                .map(event -> event.get("hash").asString())
                .startsWith(entries.stream().map(Entry::hash).toArray(String[]::new));
        assertThat(namesake.get(path + "/record/check").ok().get("findings")).isEmpty();
        assertThat(namesake.post(path + "/commands", Scene.on("b", "CreateAssignmentList"))
                        .refusal())
                .isEqualTo("409 incident-closed");

        namesake.post(path + "/commands", Api.command("ReopenIncident", "reason", "It flared up."))
                .ok();
        namesake.post(path + "/commands", Scene.on("b", "CreateAssignmentList")).ok();
        Path again = Files.write(
                folder.resolve("again.zip"),
                namesake.get(path + "/archive").response().body());
        assertThat(Invocation.of(
                                "verify",
                                again,
                                "--key",
                                IndependentVerifier.verify(again),
                                "--hash",
                                entries.get(entries.size() - 1).hash())
                        .success())
                .contains("still in force");
    }

    @Test
    void on_sqlite_an_import_that_is_cut_short_shows_nothing_and_can_be_finished() {
        try (Storage storage = SqliteStorage.open(folder)) {
            cutShort(storage);
        }
        finish("--data", folder);
    }

    @Test
    void on_mongodb_an_import_that_is_cut_short_shows_nothing_and_can_be_finished() {
        try (TestMongo mongo = new TestMongo()) {
            try (Storage storage = mongo.open()) {
                cutShort(storage);
            }
            finish("--data", folder, "--mongo", mongo.uri());
        }
    }

    @Test
    void nothing_is_stored_of_an_archive_that_is_forged_or_cannot_be_replayed() throws IOException {
        Unpacked forged = new Unpacked(Files.readAllBytes(archive));
        List<String> lines = forged.lines("events.jsonl");
        assertThat(Invocation.of(
                                "import",
                                forged.with("events.jsonl", Forgery.DELETE.of(lines))
                                        .packIn(folder),
                                "--data",
                                folder)
                        .failure())
                .contains("position 5 ");

        List<String> unknown = new ArrayList<>(lines);
        unknown.set(4, lines.get(4).replace("RoleAssigned", "RoleInvented"));
        forged.with("events.jsonl", Forgery.EDIT_AND_CHAIN_AGAIN.of(unknown)).allSignedBy(ServerKey.generate());
        assertThat(Invocation.of("import", forged.packIn(folder), "--data", folder)
                        .failure())
                .contains("position 5 cannot be replayed");

        try (Storage storage = SqliteStorage.open(folder)) {
            assertThat(storage.log().lastPosition(ID)).isZero();
            assertThat(storage.checkpoints().incidents()).isEmpty();
        }
    }

    @Test
    void an_event_that_is_filed_under_the_wrong_subject_cannot_be_replayed() throws IOException {
        Entry fifth = entries.get(4);
        Stamp stamp = fifth.recorded().stamp();
        for (Recorded misfiled : List.of(
                new Recorded(stamp, Subject.INCIDENT, new StandingEvent.AssignmentListRestored()),
                new Recorded(stamp, new Subject(null, "a", 1), fifth.recorded().event()))) {
            Unpacked forged = new Unpacked(Files.readAllBytes(archive));
            List<String> lines = new ArrayList<>(forged.lines("events.jsonl"));
            lines.set(
                    4,
                    new String(
                            Entry.seal(
                                            ID,
                                            misfiled,
                                            fifth.origin(),
                                            entries.get(3).asHead())
                                    .line(),
                            UTF_8));
            forged.with("events.jsonl", Forgery.EDIT_AND_CHAIN_AGAIN.of(lines)).allSignedBy(ServerKey.generate());

            assertThat(Invocation.of("import", forged.packIn(folder), "--data", folder)
                            .failure())
                    .contains("position 5 cannot be replayed");
        }
    }

    @Test
    void a_restored_backup_is_whole_with_its_key_and_a_strangers_with_any_other() throws IOException {
        Path backup = folder.resolve("backup");
        Path restored = folder.resolve("restored");
        Path other = folder.resolve("other.key");
        KeyFile.readOrCreate(other);
        assertThat(Invocation.of("backup", backup, "--data", home).success()).contains("key is in no backup");
        Invocation.of("restore", backup, "--data", restored).success();

        assertThat(Invocation.of("check", "--data", restored).failure()).contains("no key at");
        Invocation stranger = Invocation.of("check", "--data", restored, "--key-file", other);
        assertThat(stranger.exitCode()).isOne();
        assertThat(stranger.out()).contains("position " + entries.size() + " was signed by another key");

        Path former = Files.writeString(
                folder.resolve("former.pem"),
                Invocation.of("key", "--data", home).success());
        Invocation.of("check", "--data", restored, "--key-file", other, "--trusted-keys", former)
                .success();
        Files.copy(home.resolve(KeyFile.NAME), restored.resolve(KeyFile.NAME));
        assertThat(Invocation.of("check", "--data", restored).success()).contains(ID + ": whole");
    }

    @Test
    void an_export_replaces_no_file_and_names_the_incidents_that_there_are() {
        assertThat(Invocation.of("export", ID, archive, "--data", home).failure())
                .contains("already exists");
        assertThat(Invocation.of("export", "typo", folder.resolve("new.zip"), "--data", home)
                        .failure())
                .contains(ID);
        assertThat(folder).isEmptyDirectory();
    }

    private void cutShort(Storage storage) {
        Keyring keys = new Keyring(KeyFile.readOrCreate(folder.resolve(KeyFile.NAME)), Set.of());
        Notary notary = new Notary(storage.log(), storage.checkpoints(), keys, Clock.systemUTC());
        Progress powerCut = (stage, done, total) -> {
            if (stage == Progress.Stage.STORING) {
                throw new IllegalStateException("Power cut");
            }
        };
        assertThatThrownBy(() -> new ArchiveImport(storage, notary, Clock.systemUTC())
                        .run(archive, Set.of(), Story.ADMIN.actor(), powerCut))
                .hasMessage("Power cut");

        EventLog seen = new ArrivedLog(storage);
        assertThat(storage.log().lastPosition(ID)).isPositive();
        assertThat(seen.incidents()).isEmpty();
        assertThat(seen.head(ID)).isEqualTo(Head.EMPTY);
        assertThatThrownBy(() -> seen.append(entries.subList(0, 1))).hasMessageContaining("already in use");
    }

    private static void finish(Object... store) {
        Function<List<Object>, Invocation> run = words -> Invocation.of(
                Stream.concat(words.stream(), Arrays.stream(store)).toArray());

        assertThat(run.apply(List.of("import", archive)).success())
                .contains(entries.get(entries.size() - 1).hash());
        assertThat(run.apply(List.of("check")).success()).contains("whole, with " + (entries.size() + 1) + " events");
        assertThat(run.apply(List.of("import", archive)).failure()).contains("never replaces");
    }
}
