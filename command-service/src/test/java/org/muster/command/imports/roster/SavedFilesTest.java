package org.muster.command.imports.roster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.muster.command.imports.FileFault;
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
    private static final List<String> ENCODINGS = List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");

    @Property(seed = "211", tries = 400)
    void a_roster_reads_the_same_however_it_was_saved(@ForAll long seed) {
        RosterReport report = Imported.from(saved(new Random(seed)), Form.FEMA);

        assertThat(Imported.values(report, "requestNumber", "identifier", "leader", "persons", "notes", "lastWorkDay"))
                .isEqualTo(ROWS.stream().map(row -> String.join("|", row)).toList());
        assertThat(report.problems()).isEmpty();
    }

    @Property(seed = "215", tries = 2000)
    void a_mutated_file_is_refused_with_a_cause_or_gives_rows_that_the_roster_takes(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] file = mutated(random.nextBoolean() ? saved(random) : export(), random);
        RosterFile read;
        try {
            read = Imported.READER.read(file, Form.FEMA);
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
        String separator = pick(random, List.of(",", ";", "\t"));
        List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5));
        Collections.shuffle(order, random);
        UnaryOperator<String> style = pick(
                random,
                List.of(
                        text -> text,
                        text -> text.toUpperCase(Locale.ROOT),
                        text -> " " + text.replace(" ", "\u00a0 ")));
        String dates = pick(random, List.of("yyyy-MM-dd", "M/d/yy", "dd/MM/yyyy HHmm", "d-MMM-yyyy", "excel"));
        List<List<String>> table = new ArrayList<>(
                List.of(pick(random, HEADERS).stream().map(style).toList()));
        for (List<String> row : ROWS) {
            List<String> cells = new ArrayList<>(row);
            cells.set(0, style.apply(row.get(0)));
            cells.set(5, written(LocalDate.parse(row.get(5)), dates));
            table.add(cells);
        }
        StringBuilder text = new StringBuilder(pick(random, List.of("", "sep=" + separator + "\n")));
        text.append(pick(random, List.of("", "Resources\n", "Cedar Fire, day 3; check-in\n\n")));
        boolean quoteAll = random.nextBoolean();
        for (List<String> row : table) {
            text.append(order.stream()
                    .map(i -> quoted(row.get(i), separator, quoteAll))
                    .collect(Collectors.joining(separator)));
            text.append(pick(random, List.of("\n", "\n\n", "\n" + separator.repeat(5) + "\n")));
        }
        String encoding = pick(random, ENCODINGS);
        String mark = encoding.startsWith("UTF") && random.nextBoolean() ? "\uFEFF" : "";
        return (mark + text)
                .replace("\n", pick(random, List.of("\n", "\r\n", "\r")))
                .getBytes(Charset.forName(encoding));
    }

    private static String written(LocalDate day, String pattern) {
        return pattern.equals("excel")
                ? String.valueOf(day.toEpochDay() + 25_569)
                : DateTimeFormatter.ofPattern(pattern, Locale.US).format(day.atTime(8, 0));
    }

    private static String quoted(String cell, String separator, boolean always) {
        return always || cell.contains(separator) || cell.contains("\"") || cell.contains("\n")
                ? '"' + cell.replace("\"", "\"\"") + '"'
                : cell;
    }

    private static byte[] export() {
        String rows = Imported.iroc(
                Imported.request("E-1", "Peña &amp; Sons", "ENG6", "Equipment"),
                Imported.request("E-1.1", "<![CDATA[Vega]]>", "ENGB", "Overhead"),
                Imported.request("O-1", "Ito", "DIVS", "Overhead"));
        return ("<?xml version=\"1.0\"?>" + rows).getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] mutated(byte[] original, Random random) {
        byte[] file = original.clone();
        for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
            int at = random.nextInt(file.length);
            switch (random.nextInt(6)) {
                case 0 -> file = Arrays.copyOf(file, at + 1);
                case 1 -> file[at] = (byte) random.nextInt(256);
                case 2 -> System.arraycopy(file, at, file, at / 2, Math.min(40, file.length - at));
                default -> file[at] = (byte) "\"<>&,;\n\0.-1".charAt(random.nextInt(11));
            }
        }
        return file;
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
