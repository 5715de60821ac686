package org.muster.command.imports.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.command.imports.roster.Imported.problems;
import static org.muster.command.imports.roster.Imported.values;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.muster.command.imports.sheet.DateOrder;
import org.muster.domain.form.Form;

class RosterSheetTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Resource Identifier;Leader;# of Persons;Contact (e.g., phone, pager, radio frequency, etc.);Reporting Location, Special Equipment and Supplies, Remarks, Notes, Information",
                "5. Resources Assigned:;;# of Persons;Contact Information;Reporting Info / Notes\nResource Identifier;Leader",
                "Identificador de recursos;Líder;Nº de pessoas;Contato (por exemplo, telefone, pager, radiofrequência, etc.);Localização do Relatório, Equipamentos Especiais e Suprimentos, Observações, Notas, Informação",
                "Identificador de recurso;Lider;# de personas;Contacto (ej. Teléfono, localizador, frecuencia de radio);Punto de notificación, Equipo Especial y Suministros, Transporte, Observaciones, Notas, Información",
                "Resource Name or Identifier;8. Leader’s Name;9. Total Number of Personnel;10. Incident Contact Information;14. Incident Assignment",
                "RESOURCE_NAME;leaderName;No. of people;Cell Phone #;Remarks"
            })
    void each_forms_own_headings_are_understood(String header) {
        RosterReport report = Imported.from(header + "\nEngine 12;Vega, Rosa;4;'+1 907 555 0100;DP 3\n");

        assertThat(values(report, "identifier", "leader", "persons", "contact", "notes"))
                .containsExactly("Engine 12|Vega, Rosa|4|+1 907 555 0100|DP 3");
    }

    @Test
    void an_e_isuite_export_gives_statuses_and_last_work_days() {
        RosterReport report = Imported.from("""
                Request #,Resource Name,Item Name,Item Code,Status,Unit ID,First Work Day,Length of Assignment,Actual Release Date
                c 1,Elk Crew,Crew Type 2,CRW2,C,CO-ARF,07/14/2026,14,
                E-02,Engine 2,,ENG6,p,,07/01/2026,1,
                E-3,Engine 3,,,R,,,14,
                O-4,Ito,,,D,,,,
                A-5,N55,,,F,,,,
                S-6,Pump,,,,,,,07/20/2026
                """);

        assertThat(values(report, "requestNumber", "kind", "type", "status", "lastWorkDay"))
                .containsExactly(
                        "C-1|crew|CRW2|available|2026-07-27",
                        "E-2|equipment|ENG6|available|2026-07-01",
                        "E-3|equipment||outOfService|null",
                        "O-4|overhead||released|null",
                        "A-5|aircraft||ordered|null",
                        "S-6|supply||released|null");
        assertThat(report.columns())
                .map(column -> column.heading() + "|" + column.column())
                .contains("Item Name|null", "Unit ID|homeUnit");
        assertThat(report.problems()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "FEMA, 01/02/2026, '', '', 2026-01-02, MONTH_FIRST",
        "SCI_MX, 01/02/26, '', '', 2026-02-01, DAY_FIRST",
        "FEMA, 01/02/2026, 25/02/2026, '', 2026-02-01, DAY_FIRST",
        "SCI_BR, 01/02/2026, 02/25/2026, 25/02/2026, 2026-01-02, MONTH_FIRST",
        "FEMA, 01/02/2026, '', 25/01/2026, 2026-02-01, DAY_FIRST",
        "FEMA, 02/02/2026, '', '', 2026-02-02,"
    })
    void a_date_that_could_be_either_follows_its_column_then_the_sheet_then_the_form(
            Form form, String date, String below, String beside, String day, DateOrder order) {
        String csv = "Name,LWD,Check-In Date\nA," + date + "," + beside + "\nB," + below;

        RosterReport report = Imported.from(csv.getBytes(StandardCharsets.UTF_8), form);

        assertThat(values(report, "lastWorkDay")).startsWith(day);
        assertThat(report.dateOrder()).isEqualTo(order);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-07-14",
                "2026/7/14 0800",
                "2026-07-14T08:00:00Z",
                "20260714",
                "46217",
                "46217,75",
                "7/14/26 8:00 AM",
                "14.07.2026",
                "14-Jul-26",
                "14/jul/2026",
                "July 14th, 2026",
                "Tuesday, July 14, 2026",
                "14 de julio de 2026",
                "terça-feira, 14 de julho de 2026"
            })
    void a_day_is_read_however_it_is_written(String day) {
        assertThat(values(Imported.from("Name;LWD\nA;" + day), "lastWorkDay")).containsExactly("2026-07-14");
    }

    @Test
    void every_row_or_cell_that_is_left_out_is_reported_with_its_line() {
        RosterReport report = Imported.from("""
                Cedar Fire resources

                Request #,Name,Persons,LWD,Status,Kind,Length of Assignment,Notes
                E-1,One,four,,,,,"two
                lines"
                e1,Again
                ,,3
                ,,3,,,,,Nameless
                E-2,Two,1.000,7/14 2000,X,Llama,long
                E-3,Three,,13/01/2026
                Request #,Name,Persons,LWD,Status,Kind,Length of Assignment,Notes
                E-4,Four,,01/13/2026
                E-5,Five,,01/02/2026
                E-6,Vega, Rosa,1,,,,,Shifted
                N/A,Seven,-,,,,,%s
                N/A,Eight
                ,Total,57
                """.formatted("x".repeat(2001)));

        assertThat(values(report, "identifier"))
                .containsExactly("One", "Two", "Three", "Four", "Five", "Seven", "Eight");
        assertThat(values(report, "notes")).startsWith("two\nlines");
        assertThat(problems(report))
                .containsExactly(
                        "4 unreadable-count",
                        "6 repeated-request-number",
                        "8 no-identifier",
                        "9 unreadable-count",
                        "9 unknown-kind",
                        "9 unknown-status",
                        "9 unreadable-day",
                        "9 unreadable-length",
                        "13 ambiguous-day",
                        "14 extra-cells",
                        "15 cell-too-long",
                        "17 total-row");
    }

    @Test
    void people_are_counted_into_their_resource_unless_released_and_the_report_says_so() {
        RosterReport report = Imported.from("""
                Request #,Name,Persons,Status
                E-24,Engine 24
                E-24.1,Vega,1,C
                E-24.2,Ito,,C
                E-24.3,Roy,1,D
                C-1,Elk Crew,20
                C-1.1,Diaz
                E-5,Strike team
                E-5.1,Engine 51,4
                """);

        assertThat(values(report, "requestNumber", "persons"))
                .containsExactly("E-24|2", "C-1|20", "E-5|null", "E-5.1|4");
        assertThat(problems(report)).containsExactly("2 members-counted", "6 head-count-differs", "6 members-counted");
    }

    @Test
    void a_ruled_line_is_no_resource_and_wide_digits_are_digits() {
        RosterReport report =
                Imported.from("Request #,Name,Persons\n=====\nC-1,Elk Crew,２０\nC-2,Owl Crew,1.900000E+01\n");

        assertThat(values(report, "requestNumber", "persons")).containsExactly("C-1|20", "C-2|19");
        assertThat(problems(report)).containsExactly("2 no-identifier");
    }

    @Test
    void a_single_column_keeps_its_commas() {
        assertThat(values(Imported.from("Name\nVega, Rosa\n"), "identifier")).containsExactly("Vega, Rosa");
    }
}
