package org.muster.command.imports.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.command.imports.roster.Imported.problems;
import static org.muster.command.imports.roster.Imported.values;
import static org.muster.domain.Story.refusalOf;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.muster.command.imports.Problem;
import org.muster.command.imports.Saved;
import org.muster.command.imports.sheet.DateOrder;
import org.muster.command.imports.table.Choices;
import org.muster.domain.form.Form;
import org.muster.domain.roster.Roster;

/** Where the table is in a file, and what the user can say about that. */
class ChoicesTest {
    @Test
    void a_column_can_be_read_as_another_field_or_left_out() {
        RosterReport report = read(
                "Name,Boss,Leader,Notes\nEngine 12,Vega,Ito,Private",
                new Choices(null, null, Map.of(2, "leader", 4, ""), null));

        assertThat(values(report, "identifier", "leader", "notes")).containsExactly("Engine 12|Vega|");
        assertThat(report.columns())
                .map(column -> column.field() + "|" + column.example())
                .containsExactly("identifier|Engine 12", "leader|Vega", "null|Ito", "null|Private");
    }

    @Test
    void cells_without_headings_are_read_once_a_column_names_them() {
        String pasted = "\"Big\" Al's crew\t20\nEngine 12\t4\n";

        assertThat(problems(read(pasted, new Choices(null, 0, Map.of(), null)))).containsExactly("1 no-naming-column");
        assertThat(values(
                        read(pasted, new Choices(null, 0, Map.of(1, "identifier", 2, "persons"), null)),
                        "identifier",
                        "persons"))
                .containsExactly("\"Big\" Al's crew|20", "Engine 12|4");
    }

    @Test
    void unknown_headings_are_the_first_line_once_a_column_is_chosen() {
        assertThat(values(
                        read("Rig;Souls\nEngine 12;4", new Choices(null, null, Map.of(1, "identifier"), null)),
                        "identifier"))
                .containsExactly("Engine 12");
    }

    @Test
    void the_user_has_the_last_word_on_a_date_that_could_be_either() {
        RosterReport report =
                read("Name,LWD\nA,01/02/2026\nB,07/25/2026", new Choices(null, null, Map.of(), DateOrder.DAY_FIRST));

        assertThat(values(report, "lastWorkDay")).containsExactly("2026-02-01", "2026-07-25");
    }

    @Test
    void the_sheet_with_the_best_header_is_read_and_the_report_names_any_other() {
        byte[] file = Saved.workbook(new HSSFWorkbook(), book -> {
            Saved.fill(
                    book.createSheet("205"),
                    List.of(List.of("Name", "RX Freq", "Remarks", "Type"), List.of("Tac 1", "168.05")));
            Saved.fill(book.createSheet("Night"), List.of(List.of("Name"), List.of("Engine 9")));
            Saved.fill(
                    book.createSheet("Day"),
                    List.of(List.of("Name", "Leader"), List.of("Engine 12", "Vega", "ask Rosa")));
        });

        RosterReport best = Imported.from(file, Form.FEMA);

        assertThat(values(best, "identifier")).containsExactly("Engine 12");
        assertThat(best.problems()).map(Problem::args).containsExactly(Map.of("sheet", "Night"));
        assertThat(values(read(file, new Choices("Night", null, Map.of(), null)), "identifier"))
                .containsExactly("Engine 9");
        assertThat(refusalOf(() -> read(file, new Choices("205", null, Map.of(), null)))
                        .code())
                .isEqualTo("radio-plan-as-roster");
        assertThat(refusalOf(() -> read(file, new Choices("Noon", null, Map.of(), null)))
                        .code())
                .isEqualTo("invalid-choice");
    }

    @Test
    void the_blocks_beneath_a_forms_table_are_not_resources_but_its_next_page_has_more() {
        String page =
                "1. Incident Name: Cedar\nResource Identifier,Leader\nEngine %d,Vega\n6. Work Assignments:\nHold the line\n";

        RosterReport report = Imported.from(page.formatted(1) + page.formatted(2));

        assertThat(values(report, "identifier")).containsExactly("Engine 1", "Engine 2");
        assertThat(problems(report)).containsExactly("4 rest-of-form", "9 rest-of-form");
    }

    @Test
    void what_a_spreadsheet_spoilt_and_a_file_that_ends_mid_row_are_pointed_out() {
        RosterReport report = Imported.from("Name,Contact\nA,#NAME?\nB,1.90756E+10\nC,#2 on the list\nEngi");

        assertThat(values(report, "contact")).containsExactly("", "", "#2 on the list", "");
        assertThat(problems(report)).containsExactly("2 spoilt-cell", "3 spoilt-cell", "5 short-last-row");
    }

    private static RosterReport read(String text, Choices choices) {
        return read(text.getBytes(StandardCharsets.UTF_8), choices);
    }

    private static RosterReport read(byte[] file, Choices choices) {
        return Imported.read(file, choices, Form.FEMA).preview(Roster.EMPTY, Form.FEMA);
    }
}
