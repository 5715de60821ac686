package org.muster.command.imports.roster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.muster.command.imports.FileFault;
import org.muster.command.imports.Saved;
import org.muster.command.imports.table.Choices;
import org.muster.domain.Story;
import org.muster.domain.access.Role;
import org.muster.domain.form.Form;
import org.muster.domain.refusal.Refused;

class SavedFilesTest {
    private static final List<List<String>> HEADERS = List.of(
            List.of("Request #", "Resource Identifier", "Leader", "# of Persons", "Notes", "Last Work Day"),
            List.of(
                    "Nº de solicitud",
                    "Identificador de recurso",
                    "Líder",
                    "# de personas",
                    "Notas",
                    "Último día de trabajo"),
            List.of(
                    "Nº do pedido",
                    "Identificador de recursos",
                    "Líder",
                    "Nº de pessoas",
                    "Observações",
                    "Último dia de trabalho"));
    private static final List<List<String>> ROWS = List.of(
            List.of(
                    "C-1",
                    "Peña Blanca “Hotshots”",
                    "Muñoz, José",
                    "20",
                    "Meet at DP 3; bring \"Mark 3\"\nand hose",
                    "2026-07-25"),
            List.of("E-10", "Engine 12", "O’Neil", "4", "", "2026-08-03"),
            List.of("", "Engine 12", "João", "3", "€5 toll", "2026-07-02"));

    @Property(seed = "211", tries = 300)
    void a_roster_reads_the_same_however_it_was_saved(@ForAll long seed) {
        RosterReport report = Imported.from(saved(new Random(seed)), Form.FEMA);

        assertThat(Imported.values(report, "requestNumber", "identifier", "leader", "persons", "notes", "lastWorkDay"))
                .isEqualTo(ROWS.stream().map(row -> String.join("|", row)).toList());
        assertThat(report.problems()).isEmpty();
    }

    @Property(seed = "215", tries = 1200)
    void a_mutated_file_is_refused_with_a_cause_or_gives_rows_that_the_roster_takes(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] file = Saved.mutated(random.nextBoolean() ? saved(random) : export(), random);
        RosterFile read;
        try {
            read = Imported.read(file, Choices.NONE, Form.FEMA);
        } catch (Refused refused) {
            assertThat(refused.refusal().cause()).isInstanceOf(FileFault.class);
            return;
        }
        Story story = Story.of(Form.FEMA);
        int previewed = read.preview(story.roster(), Form.FEMA).resources().size();
        if (previewed > 0) {
            story.plan(read.command("mutated"));
        }
        assertThat(story.roster().entries()).hasSize(previewed);
        assertThat(story.refusal(Role.RESL, read.command("again")).code()).isEqualTo("unchanged");
    }

    private static byte[] saved(Random random) {
        String dates = Saved.pick(random, List.of("yyyy-MM-dd", "M/d/yy", "dd/MM/yyyy HHmm", "d-MMM-yyyy", "excel"));
        List<List<String>> table = new ArrayList<>(List.of(Saved.pick(random, HEADERS)));
        for (List<String> row : ROWS) {
            List<String> cells = new ArrayList<>(row);
            cells.set(
                    0,
                    random.nextBoolean()
                            ? row.get(0)
                            : row.get(0).toLowerCase(Locale.ROOT).replace("-", " "));
            cells.set(5, written(LocalDate.parse(row.get(5)), dates));
            table.add(cells);
        }
        return Saved.anyhow(table, random);
    }

    private static String written(LocalDate day, String pattern) {
        return pattern.equals("excel")
                ? String.valueOf(day.toEpochDay() + 25_569)
                : DateTimeFormatter.ofPattern(pattern, Locale.US).format(day.atTime(8, 0));
    }

    private static byte[] export() {
        String rows = Imported.iroc(
                Imported.request("E-1", "Peña &amp; Sons", "ENG6", "Equipment"),
                Imported.request("E-1.1", "<![CDATA[Vega]]>", "ENGB", "Overhead"),
                Imported.request("O-1", "Ito", "DIVS", "Overhead"));
        return ("<?xml version=\"1.0\"?>" + rows).getBytes(StandardCharsets.UTF_8);
    }
}
