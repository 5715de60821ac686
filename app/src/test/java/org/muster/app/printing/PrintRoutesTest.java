package org.muster.app.printing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.muster.app.Api;
import org.muster.app.Scene;
import org.muster.app.Staff;
import org.muster.app.TestServer;
import org.muster.domain.access.Role;
import tools.jackson.databind.JsonNode;

class PrintRoutesTest {
    private final Staff staff = TestServer.shared().staff();
    private final Scene scene = staff.scene();
    private final String packet = scene.periodPath() + "/pdf";
    private final String sheet = scene.listPath("a") + "/pdf";

    @Test
    void a_packet_holds_the_approved_lists_in_order_and_counts_the_rest() throws IOException {
        approved("b");
        approved("a");
        scene.draft("c");
        approved("d");
        scene.send(scene.as(Role.IC), Scene.on("d", "WithdrawAssignmentList")).ok();

        assertThat(text(packet))
                .containsSubsequence("not approved: 1", "Division: A", "IAP Page 2", "Division: B", "IAP Page 3")
                .doesNotContain("Division: C", "Division: D", "DRAFT");
        assertThat(text(packet + "?drafts=true&firstPage=20"))
                .containsSubsequence("Division: B", "DRAFT", "Division: C", "IAP Page 23")
                .doesNotContain("Division: D", "left out");
    }

    @Test
    void the_revision_in_force_prints_until_its_correction_is_approved() throws IOException {
        long first = approved("a").get("position").asLong();
        type("a", "Bring saws. ");
        for (String path : new String[] {sheet, packet}) {
            assertThat(text(path)).contains("Log position " + first).doesNotContain("Bring saws", "DRAFT");
            assertThat(text(path + "?drafts=true")).contains("Bring saws", "Revision 1 stays in force");
        }

        scene.approve("a");
        for (String path : new String[] {sheet, packet}) {
            assertThat(text(path)).contains("CORRECTED", "Bring saws");
            assertThat(text(path + "?revision=1")).contains("SUPERSEDED").doesNotContain("Bring saws");
            assertThat(text(path + "?at=" + first))
                    .contains("Hold the line")
                    .doesNotContain("Bring saws", "SUPERSEDED");
        }
    }

    @Test
    void a_printout_of_the_past_names_its_moment_and_says_not_to_work_from_it() throws IOException {
        long position = approved("a").get("position").asLong();

        for (String path : new String[] {sheet, packet}) {
            assertThat(text(path)).doesNotContain("PAST COPY");
            assertThat(text(path + "?at=" + position)).contains("PAST COPY", "do not work from it");
            assertThat(text(path + "?at=2099-07-14T20:32:00Z")).containsPattern("As it stood on .*2099.* 1432");
        }
    }

    @Test
    void the_margin_has_the_hash_of_the_approval() throws IOException {
        int position = approved("a").get("position").asInt();
        assertThat(text(sheet))
                .contains(
                        scene.events().get(position - 1).get("hash").asString().substring(0, 32));
    }

    @Test
    void masking_also_hides_a_number_that_a_correction_removed() throws IOException {
        scene.draft("a");
        scene.plan(Scene.on("a", "AssignResource", "row", "r", "identifier", "Engine 6", "contact", "970-555-0101"));
        scene.approve("a");
        scene.plan(Scene.on("a", "ReleaseResource", "row", "r"));
        type("a", "Call 555-0102 or use 168.0500. ");
        scene.approve("a");

        for (String path : new String[] {sheet, packet}) {
            assertThat(text(path)).contains("555-0101", "555-0102");
            assertThat(text(path + "?phones=masked"))
                    .contains("Engine 6", "168.0500")
                    .doesNotContain("555-01");
        }
    }

    @Test
    void a_supervisor_prints_only_what_is_approved_and_an_outsider_nothing() throws IOException {
        approved("a");
        type("a", "Bring saws. ");
        scene.draft("b");
        Api supervisor = scene.as(Role.SUPERVISOR);

        for (String path : new String[] {sheet, packet}) {
            assertThat(text(supervisor, path + "?drafts=true"))
                    .contains("Division: A")
                    .doesNotContain("Bring saws", "Division: B", "left out");
            assertThat(supervisor.get(path + "?at=5").status()).isEqualTo(403);
            assertThat(staff.user("outsider").get(path).status()).isEqualTo(404);
            assertThat(staff.nobody().get(path).status()).isEqualTo(401);
        }
        assertThat(supervisor.get(scene.listPath("b") + "/pdf").status()).isEqualTo(404);
    }

    @Test
    void the_options_choose_paper_blank_forms_and_the_privacy_statement() throws IOException {
        String path = new Scene(staff, "uscg").periodPath() + "/pdf?paper=a4&blank=2&privacy=true";
        try (PDDocument pdf = pdf(scene.planner(), path)) {
            assertThat(pdf.getPages())
                    .hasSize(4)
                    .allSatisfy(
                            page -> assertThat(page.getMediaBox().getWidth()).isEqualTo(595.28f));
            assertThat(new PDFTextStripper().getText(pdf)).contains("PRIVACY ACT STATEMENT");
        }
    }

    @Test
    void the_check_names_what_cannot_be_printed() {
        scene.draft("a");
        type("a", "漢 ");
        assertThat(scene.planner().get(scene.listPath("a") + "/print-check").ok())
                .hasToString("{\"pages\":1,\"unprintable\":[\"漢\"]}");
        assertThat(scene.planner()
                        .get(scene.periodPath() + "/print-check?drafts=true")
                        .ok())
                .hasToString("{\"pages\":2,\"unprintable\":[\"漢\"]}");
    }

    @ParameterizedTest
    @CsvSource({"phones, maskd", "paper, legal", "firstPage, 0", "firstPage, x", "blank, 51", "drafts, maybe"})
    void a_wrong_option_is_refused_by_name(String name, String value) {
        Api.Answer answer = scene.planner().get(packet + "?" + name + "=" + value);
        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.json().get("detail").asString()).contains("\"" + name + "\"");
    }

    private JsonNode approved(String list) {
        scene.draft(list);
        return scene.approve(list);
    }

    private void type(String list, String text) {
        scene.plan(Scene.typing(list, version(list), 0, text));
    }

    private int version(String list) {
        return scene.list(list).get("version").asInt();
    }

    private String text(String path) throws IOException {
        return text(scene.planner(), path);
    }

    private static String text(Api reader, String path) throws IOException {
        try (PDDocument pdf = pdf(reader, path)) {
            return new PDFTextStripper().getText(pdf);
        }
    }

    private static PDDocument pdf(Api reader, String path) throws IOException {
        Api.Answer answer = reader.get(path);
        assertThat(answer.response().headers().firstValue("Content-Type")).hasValue("application/pdf");
        return Loader.loadPDF(answer.response().body());
    }
}
