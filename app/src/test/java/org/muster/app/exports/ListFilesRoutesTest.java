package org.muster.app.exports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.muster.app.Api;
import org.muster.app.Scene;
import org.muster.app.TestServer;
import tools.jackson.databind.JsonNode;

class ListFilesRoutesTest {
    private static final String SHEET = """
            Division,Resource,Leader,Persons,Contact,Reporting Location,Work Assignment,Supervisor,Supervisor Phone,Channel,Frequency
            A,Engine 12,Peña,4,+1 907 555 0100,DP 4,Hold the line.,Cy Day,907 555 0101,Tac 2,168.2000
            B,Engine 12
            """;

    private final Scene scene = TestServer.shared().staff().scene();

    @Test
    void a_preview_gives_each_list_with_its_checks_and_the_import_then_happens_once() {
        int events = scene.events().size();

        JsonNode preview = send(scene, "&dryRun=true", SHEET.getBytes(UTF_8)).ok();

        assertThat(scene.events()).hasSize(events);
        JsonNode first = preview.at("/lists/0");
        assertThat(List.of("/division", "/status", "/outcome", "/line", "/resources/0/leader", "/resources/0/persons"))
                .extracting(path -> first.at(path).asString())
                .containsExactly("A", "draft", "added", "2", "Peña", "4");
        assertThat(first.get("checks")
                        .valueStream()
                        .filter(check -> check.get("blocking").asBoolean()))
                .hasSize(1);

        assertThat(send(scene, "&name=plan.csv", SHEET.getBytes(UTF_8))
                        .ok()
                        .get("position")
                        .asInt())
                .isEqualTo(events + 4);
        assertThat(scene.list(first.get("list").asString()).get("resources")).isEqualTo(first.get("resources"));
        assertThat(scene.events().get(events + 1).at("/data/file").asString()).isEqualTo("plan.csv");

        JsonNode again = send(scene, "", SHEET.getBytes(UTF_8)).ok();
        assertThat(again.get("lists").findValuesAsString("outcome")).containsExactly("unchanged", "unchanged");
        assertThat(scene.events()).hasSize(events + 4);
    }

    @Test
    void what_was_typed_after_the_preview_is_not_written_over() {
        scene.draft("a");
        String seen = "&previewedAt="
                + send(scene, "&dryRun=true", SHEET.getBytes(UTF_8)).ok().get("previewedAt");
        scene.plan(Scene.typing("a", 2, 0, "Stay east. "));

        assertThat(send(scene, seen, SHEET.getBytes(UTF_8)).refusal()).isEqualTo("409 preview-outdated");
        assertThat(scene.list("a").get("workAssignment").asString()).startsWith("Stay east.");
    }

    @Test
    void an_import_needs_a_period_that_exists() {
        assertThat(scene.planner()
                        .post(scene.path() + "/imports/lists", SHEET.getBytes(UTF_8))
                        .refusal())
                .isEqualTo("400 empty-field");
        assertThat(send(scene, "x", SHEET.getBytes(UTF_8)).refusal()).isEqualTo("404 no-such-period");
    }

    @Test
    void a_list_reads_as_text_that_says_whether_it_is_in_force() {
        send(scene, "", SHEET.replace("B,Engine 12", "").getBytes(UTF_8)).ok();

        assertThat(new String(fetch("/lists/list1/text"), UTF_8)).isEqualTo("""
                *** DRAFT. Not approved. Not for use in the field. ***
                ICS 204, Cedar Fire
                Division: A
                07/14/2026 0600 to 07/14/2026 1800

                Division/Group Supervisor: Cy Day / 907 555 0101

                RESOURCES ASSIGNED
                1. Engine 12; Leader: Peña; Persons: 4; +1 907 555 0100; Report to: DP 4

                WORK ASSIGNMENTS
                Hold the line.

                COMMUNICATIONS
                Tac 2: 168.2000

                END OF LIST
                """);
        scene.approve("list1");
        assertThat(new String(fetch("/lists/list1/text?phones=masked"), UTF_8))
                .startsWith("ICS 204")
                .contains("Revision 1, approved", "168.2000")
                .doesNotContain("0100", "0101");
        assertThat(new String(fetch("/lists/list1/winlink"), UTF_8))
                .contains(
                        "<leader1>Pe&#241;a</leader1>",
                        "<datefrom>2026/07/14</datefrom>",
                        "<timeto>1800</timeto>",
                        "<workassign>Hold the line.</workassign>",
                        "<pageof>1 of 1</pageof>");
    }

    @Test
    void text_and_winlink_of_a_past_moment_say_so_as_the_paper_does() {
        scene.draft("a");
        scene.approve("a");

        for (String format : List.of("text", "winlink")) {
            assertThat(new String(fetch("/lists/a/" + format + "?at=2999-01-01T00:00:00Z"), UTF_8))
                    .contains("*** PAST COPY. As it stood on ");
        }
    }

    @Test
    void a_long_list_goes_out_as_numbered_winlink_messages_that_come_back_whole_together_or_one_by_one()
            throws IOException {
        String rows = IntStream.range(0, 23)
                .mapToObj(i -> "A,%s,Líder %d 🔥,%d,%s,<Hold> & mop up,Supervisor %d,Tac %d\n"
                        .formatted(
                                i % 2 == 0 ? "TBD" : "Engine " + i,
                                i,
                                i,
                                "Far longer than the forty characters that fit. ".repeat(2),
                                i % 2,
                                i % 6))
                .collect(Collectors.joining(
                        "", "Division,Resource,Leader,Persons,Notes,Work Assignment,Supervisor,Channel\n", ""));
        send(scene, "", rows.getBytes(UTF_8)).ok();
        Scene together = TestServer.shared().staff().scene();
        Scene oneByOne = TestServer.shared().staff().scene();

        byte[] zip = fetch("/lists/list1/winlink");
        assertThat(send(together, "", zip).ok().at("/lists/0/stated/standing").asString())
                .startsWith("DRAFT");
        try (ZipInputStream messages = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (int number = 1; number <= 3; number++) {
                assertThat(messages.getNextEntry().getName())
                        .isEqualTo(number + "-of-3/RMS_Express_Form_ICS204_Viewer.xml");
                byte[] message = messages.readAllBytes();
                assertThat(new String(message, UTF_8)).matches("\\p{ASCII}+");
                assertThat(send(oneByOne, "", message)
                                .ok()
                                .at("/problems/0/code")
                                .asString())
                        .isEqualTo("part-of-list");
            }
        }

        for (String block : List.of("personnel", "resources", "communications", "workAssignment")) {
            assertThat(List.of(
                            together.list("list1").get(block),
                            oneByOne.list("list1").get(block)))
                    .containsOnly(scene.list("list1").get(block));
        }
    }

    @Test
    void a_period_and_its_template_download_as_sheets_that_import() {
        send(scene, "", SHEET.getBytes(UTF_8)).ok();

        assertThat(send(scene, "", fetch("/export")).ok().get("lists").findValuesAsString("outcome"))
                .containsExactly("unchanged", "unchanged");
        JsonNode template = send(scene, "", fetch("/export?template=true&format=csv&language=es"))
                .ok();
        assertThat(template.get("lists")).isEmpty();
        assertThat(template.at("/columns/1/heading").asString()).isEqualTo("División");
    }

    private byte[] fetch(String path) {
        Api.Answer answer = scene.planner().get(scene.periodPath() + path);
        assertThat(answer.status()).isEqualTo(200);
        return answer.response().body();
    }

    private static Api.Answer send(Scene to, String query, byte[] file) {
        return to.planner().post(to.path() + "/imports/lists?period=" + Scene.PERIOD + query, file);
    }
}
