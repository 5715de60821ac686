package org.muster.app.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.muster.app.Api;
import org.muster.app.Scene;
import org.muster.app.TestServer;
import org.muster.app.cli.Invocation;
import org.muster.domain.access.Role;
import org.muster.storage.keys.ServerKey;
import org.muster.storage.proof.Checkpoint;
import org.muster.storage.proof.Forgery;
import org.muster.storage.proof.Occasion;
import tools.jackson.databind.JsonNode;

/** One archive, as the server gives it: what it holds, and what {@code verify} makes of it and of forgeries. */
class ArchiveTest {
    private static final String NAME = "<script>Cedar</script>\nFAILED";

    private static Scene scene;
    private static byte[] zip;
    private static String key;
    private static JsonNode first;
    private static JsonNode second;

    @TempDir
    Path folder;

    private Unpacked archive;

    @BeforeAll
    static void export() {
        scene = TestServer.shared().staff().scene();
        scene.draft("a");
        first = eventAt(scene.approve("a"));
        scene.plan(Scene.typing("a", scene.list("a").get("version").asInt(), 0, "=Retreat. "));
        second = eventAt(scene.approve("a"));
        scene.draft("unapproved");
        scene.plan(Api.command("ChangeIncident", "field", "name", "previous", "Cedar Fire", "value", NAME));
        Api auditor = scene.as(Role.AUDITOR);
        zip = auditor.get(scene.path() + "/archive?task=t1").response().body();
        key = auditor.get(scene.path() + "/record").ok().get("key").asString();
    }

    @BeforeEach
    void unpack() throws IOException {
        archive = new Unpacked(zip);
    }

    @Test
    void it_holds_the_events_verbatim_and_a_checkpoint_for_each_approval_and_the_export() {
        assertThat(archive.lines("events.jsonl"))
                .map(Forgery::hashOf)
                .isEqualTo(scene.events()
                        .valueStream()
                        .map(event -> event.get("hash").asString())
                        .toList());
        assertThat(archive.checkpoints())
                .extracting(Checkpoint::position, Checkpoint::occasion)
                .contains(
                        tuple(position(first), Occasion.APPROVAL),
                        tuple(position(second), Occasion.APPROVAL),
                        tuple((long) scene.events().size(), Occasion.EXPORT));
    }

    @Test
    void it_holds_every_approved_revision_as_it_prints_and_no_draft() throws IOException {
        assertThat(archive.sheets())
                .containsExactly(
                        "revisions/" + position(first) + "-day1-a-r1.pdf",
                        "revisions/" + position(second) + "-day1-a-r2.pdf");
        assertThat(printed(0))
                .contains("SUPERSEDED", "Hold the line.", digits(first))
                .doesNotContain("Retreat");
        assertThat(printed(1)).contains("Retreat", digits(second)).doesNotContain("SUPERSEDED", "PAST COPY");
    }

    @Test
    void what_people_typed_stays_text_in_the_index_and_the_history() {
        assertThat(archive.text("index.html"))
                .contains("&lt;script&gt;Cedar", key)
                .contains(archive.sheets())
                .doesNotContain("<script", "http:", "https:");
        assertThat(archive.text("history.csv"))
                .contains("The resl", "=Retreat.")
                .doesNotContain(",=Retreat", ",\"=Retreat");
    }

    @Test
    void both_verifiers_pass_it_and_name_the_servers_key() throws Exception {
        Path file = Files.write(folder.resolve("archive.zip"), zip);
        Path pem = Files.write(folder.resolve("key.pem"), archive.files().get("public-key.pem"));

        assertThat(Invocation.of("verify", file).success())
                .contains("is whole", key, "Anyone can make a key")
                .doesNotContain("\nFAILED");
        assertThat(Invocation.of("verify", file, "--key", key.toUpperCase(Locale.ROOT))
                        .success())
                .contains("the expected key");
        assertThat(Invocation.of("verify", archive.packIn(folder), "--key", pem).success())
                .contains("the expected key");
        assertThat(IndependentVerifier.verify(file)).isEqualTo(key);
    }

    @Test
    void only_its_owner_can_follow_an_export() {
        await().until(() -> scene.as(Role.AUDITOR)
                .get("/api/tasks/t1")
                .ok()
                .get("state")
                .asString()
                .equals("done"));
        assertThat(scene.planner().get("/api/tasks/t1").ok().get("state").asString())
                .isEqualTo("unknown");
    }

    @ParameterizedTest
    @EnumSource(Forgery.class)
    void a_forged_log_is_caught_at_its_first_bad_position(Forgery forgery) throws IOException {
        archive.with("events.jsonl", forgery.of(archive.lines("events.jsonl")));

        assertThat(refusal(archive).lines().findFirst().orElseThrow())
                .matches("FAILED: \\D*position " + forgery.position() + "\\b.*");
    }

    @Test
    void the_last_event_can_be_neither_changed_nor_followed_nor_dropped_with_its_checkpoints() throws IOException {
        List<String> lines = archive.lines("events.jsonl");
        int last = lines.size();
        String next = lines.get(last - 1)
                .replace("\"position\":" + last, "\"position\":" + (last + 1))
                .replaceFirst("\\w{64}\"}$", Forgery.hashOf(lines.get(last - 1)) + "\"}");
        List<String> shorter = lines.subList(0, last - 1);

        assertThat(refusal(archive.with("events.jsonl", plus(shorter, Forgery.renamed(lines.get(last - 1))))))
                .contains("position " + last + " ");
        assertThat(refusal(archive.with("events.jsonl", plus(lines, next))))
                .contains("from position " + (last + 1) + " on were added");
        assertThat(refusal(archive.with("events.jsonl", shorter).with("checkpoints.jsonl", List.of())))
                .contains("from position " + last + " on are missing", "checkpoints.jsonl");
    }

    @Test
    void a_swapped_sheet_is_named_and_a_manifest_that_is_made_to_fit_loses_its_signature() throws IOException {
        String sheet = archive.sheets().get(1);
        archive.files().put(sheet, archive.files().get(archive.sheets().get(0)));

        assertThat(refusal(archive)).contains(sheet + " was changed");
        assertThat(refusal(archive.listedAgain())).contains("manifest.json was changed");
        assertThat(refusal(archive.withManifestSignedBy(ServerKey.generate()))).contains("was signed again");
    }

    @Test
    void every_file_is_covered_and_none_can_be_added() throws IOException {
        for (String path : archive.files().keySet()) {
            Unpacked changed = new Unpacked(zip);
            changed.files().get(path)[40] ^= 1;
            Unpacked without = new Unpacked(zip);
            without.files().remove(path);

            assertThat(verify(changed.packIn(folder)))
                    .as(path)
                    .containsAnyOf(
                            path,
                            path.equals("events.jsonl")
                                    ? "position 1 "
                                    : path.equals("manifest.sig") ? "manifest.json" : path);
            assertThat(verify(without.packIn(folder))).contains("has no " + path);
        }
        assertThat(refusal(archive.with("revisions/extra.pdf", List.of("%PDF"))))
                .contains("revisions/extra.pdf was added");
    }

    @Test
    void not_even_the_keys_holder_can_leave_an_approved_sheet_out() throws IOException {
        String sheet = archive.sheets().get(0);
        archive.files().remove(sheet);

        assertThat(refusal(archive.allSignedBy(ServerKey.generate()))).contains("has no " + sheet);
    }

    @Test
    void a_record_rewritten_and_signed_throughout_with_another_key_is_caught_by_the_expected_key_or_a_printed_hash()
            throws Exception {
        ServerKey forger = ServerKey.generate();
        Path forged = archive.with("events.jsonl", Forgery.EDIT_AND_CHAIN_AGAIN.of(archive.lines("events.jsonl")))
                .allSignedBy(forger)
                .packIn(folder);

        assertThat(IndependentVerifier.verify(forged)).isNotEqualTo(key);
        assertThat(Invocation.of("verify", forged).success())
                .contains(forger.signer().fingerprint());
        assertThat(verify(forged, "--key", key)).contains("public-key.pem is not the expected key");
        assertThat(verify(forged, "--position", position(first), "--hash", digits(first)))
                .contains("does not hold that hash at position " + position(first));
    }

    @Test
    void a_printed_hash_tells_whether_its_sheet_was_superseded() throws IOException {
        Path file = archive.packIn(folder);

        assertThat(Invocation.of("verify", file, "--hash", digits(first)).success())
                .contains("revision 1 of list a", "superseded by revision 2");
        assertThat(Invocation.of("verify", file, "--hash", digits(second), "--position", position(second))
                        .success())
                .contains("still in force");
        assertThat(verify(file, "--hash", digits(second), "--position", position(first)))
                .contains("does not hold");
        assertThat(Invocation.of("verify", file, "--hash", "abc").failure()).contains("16 to 64");
    }

    @Test
    void what_is_no_archive_gets_one_sentence() throws IOException {
        assertThat(verify(Files.write(folder.resolve("half.zip"), Arrays.copyOf(zip, zip.length / 2))))
                .contains("cut short");
        assertThat(Invocation.of("verify", folder.resolve("none.zip")).failure())
                .contains("no readable file");
        assertThat(verify(archive.with("manifest.json", List.of("{\"format\":2,\"new\":1}"))
                        .packIn(folder)))
                .contains("newer Muster");
        for (String manifest : List.of("null", "[]", "{\"format\":1,\"position\":1}", archive.text("public-key.pem"))) {
            assertThat(verify(archive.with("manifest.json", List.of(manifest)).packIn(folder)))
                    .contains("manifest.json");
        }
    }

    /** What {@code verify} says of an archive that the independent verifier refuses too. */
    private String refusal(Unpacked forged) throws IOException {
        Path file = forged.packIn(folder);
        assertThatThrownBy(() -> IndependentVerifier.verify(file)).isInstanceOf(SecurityException.class);
        return verify(file);
    }

    private static String verify(Object... arguments) {
        Invocation run = Invocation.of(
                Stream.concat(Stream.of("verify"), Arrays.stream(arguments)).toArray());
        assertThat(run.exitCode()).as(run.out()).isOne();
        assertThat(run.out()).as(run.err()).startsWith("FAILED");
        return run.out();
    }

    private String printed(int sheet) throws IOException {
        try (PDDocument pdf =
                Loader.loadPDF(archive.files().get(archive.sheets().get(sheet)))) {
            return new PDFTextStripper().getText(pdf);
        }
    }

    private static JsonNode eventAt(JsonNode ack) {
        return scene.events().get(ack.get("position").asInt() - 1);
    }

    private static long position(JsonNode event) {
        return event.get("position").asLong();
    }

    private static String digits(JsonNode event) {
        return event.get("hash").asString().substring(0, 32);
    }

    private static List<String> plus(List<String> lines, String line) {
        return Stream.concat(lines.stream(), Stream.of(line)).toList();
    }
}
