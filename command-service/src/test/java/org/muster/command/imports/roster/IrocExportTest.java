package org.muster.command.imports.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.command.imports.roster.Imported.iroc;
import static org.muster.command.imports.roster.Imported.problems;
import static org.muster.command.imports.roster.Imported.request;
import static org.muster.command.imports.roster.Imported.values;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.muster.domain.ReferenceFiles;
import org.muster.domain.form.Form;

class IrocExportTest {
    @Test
    void members_are_counted_wherever_they_stand_and_a_sole_boss_leads() {
        RosterReport report = Imported.from(iroc(
                request("E-4.1", "Vega, Rosa", "ENGB", "Overhead"),
                request("E-4", " ENG6 -   Pine &amp; Oak ", "ENG6", "Equipment"),
                request("C-1.2", "Ito, Ken", "CRWB", "Overhead"),
                request("C-1.20", "Roy, Ann", "CRWB", "Overhead"),
                request("C-1.21", "Crew carrier", "PUP1", "Equipment"),
                request("C-1", "Elk Crew", "CRW2", "Crew"),
                request("E-4.2", "Diaz, Al", "FFT2", "Overhead"),
                request("O-7", "Okafor, Ada", "DIVS", "Overhead"),
                request("S-1", "Toilets", "SPPT", "Supply")));

        assertThat(values(report, "requestNumber", "identifier", "leader", "persons", "type", "members"))
                .containsExactly(
                        "E-4|ENG6 - Pine & Oak|Vega, Rosa|2|ENG6|[E-4.1, E-4.2]",
                        "C-1.21|Crew carrier||null|PUP1|[]",
                        "C-1|Elk Crew||2|CRW2|[C-1.2, C-1.20]",
                        "O-7|Okafor, Ada|Okafor, Ada|1|DIVS|[]",
                        "S-1|Toilets||null|SPPT|[]");
        assertThat(report.problems()).isEmpty();
    }

    @Test
    void a_repeated_request_and_a_member_without_its_crew_are_reported_by_line() {
        String engine = request("E-4", "Engine 4", "ENG6", "Equipment");

        RosterReport report = Imported.from(iroc(engine, engine, request("C-9.1", "Ito, Ken", "FFT2", "Overhead")));

        assertThat(values(report, "requestNumber")).containsExactly("E-4", "C-9.1");
        assertThat(problems(report)).containsExactly("3 repeated-request-number", "4 member-without-parent");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void the_bytes_decide_the_encoding_whatever_the_declaration_says(String encoding) {
        String xml = "\n<?xml version=\"1.0\" encoding=\"UTF-8\"?>" + iroc(request("C-1", "Peña Crew", "CRW2", "Crew"));

        RosterReport report = Imported.from(xml.getBytes(Charset.forName(encoding)), Form.FEMA);

        assertThat(values(report, "identifier", "line")).containsExactly("Peña Crew|3");
    }

    @Test
    void a_real_fires_export_gives_its_111_resources() throws IOException {
        byte[] file = Files.readAllBytes(ReferenceFiles.require("samples/iroc-starry-fire.xml"));

        RosterReport report = Imported.from(file, Form.FEMA);

        assertThat(values(report, "kind"))
                .hasSize(111)
                .filteredOn("supply"::equals)
                .hasSize(14);
        assertThat(values(report, "requestNumber", "persons"))
                .contains("C-1|23", "C-7|20", "E-24|3", "O-1|1", "C-5|null");
        assertThat(report.problems()).isEmpty();
    }
}
