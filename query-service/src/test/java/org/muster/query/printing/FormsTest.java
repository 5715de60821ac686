package org.muster.query.printing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.muster.domain.access.Role;
import org.muster.domain.content.Content;
import org.muster.domain.content.Field;
import org.muster.domain.content.LongText;
import org.muster.domain.form.Form;
import org.muster.domain.list.Heading;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;
import org.muster.query.printing.forms.Profile;

class FormsTest {
    @ParameterizedTest
    @EnumSource
    void an_ordinary_list_fits_one_page_even_as_a_correction(Form form) {
        Content changed = Samples.ordinary().with(Field.DIVISION, "B");
        Proof proof = Proof.of(Samples.corrected(form, Samples.ordinary(), changed));
        assertThat(proof.pages).hasSize(1);
        assertThat(proof.faults).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FEMA   | 612    | TBD | Date From: 07/14/2026 Date To: 07/14/2026 Time From: 0600 | Branch: 2 Division: a
            USCG   | 612    | TBD | From: 07/14/2026 0600 To: 07/14/2026 1800                 | Branch: II Division: a
            SCI_BR | 595.28 | ASD | Data Inicial: 14/jul/2026 Data Final: 14/jul/2026         | Setor: 2 Divisão: a
            SCI_MX | 612    | PD  | De: 14/07/26 0600 horas A: 14/07/26 1800 horas            | Rama: 2 División: A
            """)
    void each_form_has_its_paper_placeholder_dates_and_block_3(
            Form form, float width, String placeholder, String period, String location) {
        Content content = with(Samples.resource(0).with(Column.IDENTIFIER, "")).with(Field.DIVISION, "a");
        Proof proof = Proof.of(Samples.draft(form, content));
        assertThat(proof.pageWidth).isEqualTo(width);
        assertThat(proof.text()).contains(placeholder + " (C-1)", period, location);
    }

    @ParameterizedTest
    @EnumSource
    void every_form_has_words_for_every_position(Form form) {
        for (Role role : Role.values()) {
            assertThat(Profile.of(form).say("role." + role)).isNotBlank();
        }
    }

    @Test
    void every_column_of_a_row_prints() {
        Row row = Samples.resource(0)
                .with(Column.DROP_OFF, "H-1")
                .with(Column.PICK_UP, "H-2")
                .with(Column.EQUIPMENT, "Saws")
                .with(Column.TRANSPORT, "Bus")
                .with(Column.BRIEFED, "true")
                .with(Column.SHARED, "true")
                .with(Column.NOTES, "Spike out");
        assertThat(text(Form.FEMA, with(row)))
                .contains(
                        "Pine Valley IHC (C-1) Marta Okafor 20 (970) 555-0110 Report to: DP 3; Time: 0630; Drop-off: H-1; Pick-up: H-2; "
                                + "Equipment: Saws; Transport: Bus; Last day: 07/20/2026; Briefed; Shared Spike out");
    }

    @Test
    void an_unknown_head_count_is_blank_and_a_known_zero_is_not() {
        assertThat(text(Form.FEMA, with(Samples.resource(9)))).contains("Erik Strand (970)");
        assertThat(text(Form.FEMA, with(Samples.resource(9).with(Column.PERSONS, "0"))))
                .contains("Erik Strand 0 (970)");
    }

    @Test
    void several_holders_of_a_post_print_together() {
        Content content = Content.blank()
                .with(
                        Table.PERSONNEL,
                        List.of(
                                Samples.person("supervisor", "Kim", "1"),
                                Samples.person("director", "Luis", "2"),
                                Samples.person("supervisor", "Lee", "3")));
        assertThat(text(Form.FEMA, content))
                .contains(
                        "Operations Section Chief: Branch Director: Luis 2 Division/Group Supervisor: Kim 1 Division/Group Supervisor: Lee 3");
    }

    @Test
    void secondary_and_emergency_contacts_say_so() {
        assertThat(text(Form.FEMA, Samples.ordinary()))
                .contains("Ch 3; Secondary: 168.6000", "EMERGENCY (970) 555-0199");
    }

    @Test
    void the_coast_guard_sorts_emergency_lines_by_their_words() {
        List<Row> lines = Stream.of(
                        Samples.channel("Sector", "Immediate help", "3"),
                        Samples.channel("Evac boat", "", "2"),
                        Samples.channel("Helo", "Medevac", "1"))
                .map(line -> line.with(Column.EMERGENCY, "true"))
                .toList();
        assertThat(text(Form.USCG, Content.blank().with(Table.COMMUNICATIONS, lines)))
                .contains("Medical Helo / Medevac: 1 Evacuation Evac boat: 2 Other Sector / Immediate help: 3");
    }

    @Test
    void a_long_emergency_line_reads_in_order_after_its_label() {
        Row line = Samples.channel("Sector watch", "Evacuation", "VHF Ch 16, or the duty officer on 361-555-0198")
                .with(Column.EMERGENCY, "true");
        assertThat(text(Form.USCG, Content.blank().with(Table.COMMUNICATIONS, List.of(line))))
                .contains("Evacuation Sector watch: VHF Ch 16, or the duty officer on 361-555-0198");
    }

    @Test
    void the_coast_guard_times_each_review() {
        assertThat(text(Form.USCG, Samples.ordinary()))
                .contains(
                        "10. Reviewed by (PSC): /s/ Paul Sato Date/Time 07/13/2026 2140",
                        "11. Reviewed by (OSC/ISC): /s/ Dana Whitfield");
    }

    @Test
    void a_mexican_deputy_approves_in_the_commanders_absence() {
        assertThat(text(Form.SCI_MX, Samples.ordinary()))
                .contains(
                        "10. Aprobado por: Nombre: Diego Peña Posición: Comandante Auxiliar, en ausencia del Comandante");
    }

    @Test
    void block_9_names_the_submitter_unless_a_name_is_typed() {
        assertThat(text(Form.FEMA, Samples.ordinary()))
                .contains("Name: Rosa Lindqvist Position/Title: Resources Unit Leader");
        assertThat(text(Form.FEMA, Samples.ordinary().with(Field.PREPARER_NAME, "Al Roy")))
                .contains("Name: Al Roy Position/Title: Signature: /s/ Rosa Lindqvist");
    }

    @ParameterizedTest
    @EnumSource
    void the_signature_names_who_signed_whatever_is_typed(Form form) {
        assertThat(text(form, Samples.ordinary().with(Field.PREPARER_NAME, "Al Roy")))
                .contains("Al Roy", "Rosa Lindqvist");
    }

    @Test
    void a_period_that_ends_at_midnight_ends_at_2400() {
        Heading heading =
                new Heading("Cedar", "", "America/Denver", Samples.FROM, Samples.FROM.plus(Duration.ofHours(18)));
        assertThat(Proof.of(Samples.draft(Form.USCG, heading, Content.blank())).text())
                .contains("To: 07/14/2026 2400", "Tuesday · America/Denver (UTC-06:00)");
    }

    @Test
    void a_night_on_which_the_clocks_change_shows_both_offsets() {
        Instant from = Instant.parse("2026-11-01T00:00:00Z");
        Heading heading = new Heading("Cedar", "", "America/Denver", from, from.plus(Duration.ofHours(13)));
        assertThat(Proof.of(Samples.draft(Form.FEMA, heading, Content.blank())).text())
                .contains("Time To: 0600", "Saturday to Sunday · America/Denver (UTC-06:00 to UTC-07:00)");
    }

    @Test
    void continuation_pages_repeat_blocks_1_to_3_and_the_headings() {
        List<String> pages = Proof.of(Samples.draft(Form.FEMA, Samples.withRows(80))).pages;
        assertThat(pages)
                .hasSize(3)
                .allSatisfy(page -> assertThat(page)
                        .contains(
                                "DRAFT",
                                "Cedar Ridge Fire",
                                "Time From: 0600",
                                "Division: A",
                                "Resource Identifier",
                                "IAP Page 7"));
        assertThat(pages.get(1)).contains("5. Resources Assigned: (continued)", "Page 2 of 3");
    }

    @Test
    void accents_print_whether_or_not_they_have_a_ready_made_letter() {
        Printout printout = print("Nguye\u0302\u0303n Ą\u0301 Ẹ\u0300 Ζωή Жук ⚠ 😀 soft\u00adware office");
        assertThat(printout.unprintable()).isEmpty();
        assertThat(Proof.of(printout).text())
                .contains("Nguyễn Ą\u0301 Ẹ\u0300 Ζωή Жук ⚠ 😀 software office")
                .doesNotContain("cannot print");
    }

    @Test
    void a_character_that_cannot_be_set_gets_a_stand_in_and_is_reported() {
        Printout printout = print("a漢b漢 🚒 ש");
        assertThat(printout.unprintable()).containsExactly("漢", "🚒", "ש");
        assertThat(Proof.of(printout).text())
                .contains("a[U+6F22]b[U+6F22] [U+1F692] [U+05E9]", "characters that Muster cannot print");
    }

    @Test
    void threads_can_share_a_printer() {
        Printer printer = new Printer();
        Sheet sheet = Samples.approved(Form.FEMA, Samples.ordinary());
        assertThat(IntStream.range(0, 8)
                        .parallel()
                        .mapToObj(i -> Proof.of(printer.print(sheet, PrintOptions.DEFAULT))
                                .text()))
                .containsOnly(Proof.of(sheet).text());
    }

    private static Printout print(String work) {
        return new Printer()
                .print(
                        Samples.draft(Form.FEMA, Content.blank().with(LongText.WORK_ASSIGNMENT, work)),
                        PrintOptions.DEFAULT);
    }

    private static Content with(Row resource) {
        return Samples.ordinary().with(Table.RESOURCES, List.of(resource));
    }

    private static String text(Form form, Content content) {
        return Proof.of(Samples.approved(form, content)).text();
    }
}
