package org.muster.query.printing;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.muster.domain.content.Field;
import org.muster.domain.form.Form;
import org.muster.query.printing.forms.Profile;
import org.muster.query.printing.layout.Paper;

class PacketTest {
    @Test
    void a_packet_has_a_cover_bookmarks_and_running_page_numbers() {
        List<Sheet> sheets = List.of(
                Samples.approved(Form.FEMA, Samples.withRows(40)),
                Samples.draft(Form.FEMA, Samples.ordinary().with(Field.DIVISION, "B")));
        Proof proof = print(Form.FEMA, "Keep everyone safe.", sheets, new PrintOptions(null, 10, 0, false));
        assertThat(proof.faults).isEmpty();
        assertThat(proof.pages.get(0))
                .contains(
                        "Cedar Ridge Fire",
                        "Day 1",
                        "07/14/2026 0600 to 07/14/2026 1800",
                        "Objectives Keep everyone safe.",
                        "Branch 2 · Division A 40 11 Branch 2 · Division B DRAFT 10 13");
        assertThat(proof.bookmarks)
                .containsExactly(
                        entry("Cover", 1), entry("Branch 2 · Division A", 2), entry("Branch 2 · Division B", 4));
        for (int page = 0; page < 4; page++) {
            assertThat(proof.pages.get(page)).contains("IAP Page " + (10 + page));
        }
    }

    @Test
    void a_cover_of_several_pages_moves_the_lists_numbers_on() {
        Proof proof = print(
                Form.FEMA,
                "Objective\n".repeat(70),
                List.of(Samples.approved(Form.FEMA, Samples.ordinary())),
                PrintOptions.DEFAULT);
        assertThat(proof.pages).hasSize(3);
        assertThat(proof.pages.get(1)).contains("Division A 10 3");
        assertThat(proof.pages.get(2)).contains("IAP Page 3");
    }

    @ParameterizedTest
    @EnumSource
    void blank_forms_carry_only_blocks_1_and_2_on_either_paper(Form form) {
        for (Paper paper : Paper.values()) {
            Proof proof = print(form, "", List.of(), new PrintOptions(paper, null, 2, false));
            assertThat(proof.pageWidth).isEqualTo(paper.width());
            assertThat(proof.faults).isEmpty();
            assertThat(proof.pages).hasSize(3);
            assertThat(proof.pages.get(2))
                    .contains("Cedar Ridge Fire", "0600")
                    .doesNotContain(Profile.of(form).say("draft"));
        }
    }

    @Test
    void the_privacy_statement_prints_on_request_on_the_form_that_has_one() {
        PrintOptions asked = new PrintOptions(null, null, 0, true);
        assertThat(print(Form.USCG, "", List.of(), asked).text()).contains("PRIVACY ACT STATEMENT", "74 FR 30305");
        assertThat(print(Form.USCG, "", List.of(), PrintOptions.DEFAULT).text()).doesNotContain("PRIVACY");
        assertThat(print(Form.FEMA, "", List.of(), asked).text()).doesNotContain("PRIVACY");
    }

    private static Proof print(Form form, String objectives, List<Sheet> sheets, PrintOptions options) {
        return Proof.of(
                new Printer().packet(new Packet(form, Samples.HEADING, "Day 1", objectives, sheets, 0), options));
    }
}
