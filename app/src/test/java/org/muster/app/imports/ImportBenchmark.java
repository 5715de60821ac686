package org.muster.app.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.muster.app.Api;
import org.muster.app.Jar;
import org.muster.app.Scene;
import org.muster.app.Staff;
import org.muster.query.spreadsheet.Language;
import org.muster.query.spreadsheet.Spreadsheet;
import org.muster.query.spreadsheet.SpreadsheetFormat;

/** Prints how long the packaged jar takes to import a roster. Its name keeps it out of the test suite. */
class ImportBenchmark {
    private static final List<String> HEADINGS = List.of(
            "Request #",
            "Resource Name",
            "Item Code",
            "Status",
            "Agency",
            "Unit ID",
            "First Work Day",
            "Length of Assignment",
            "# Personnel",
            "Leader Name",
            "Cell Phone");
    private static final int RUNS = 3;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx", "iroc"})
    void measure(String format) throws IOException {
        byte[] small = file(format, 7_000);
        byte[] large = file(format, 70_000);
        try (Jar jar = Jar.serveForMeasuring(folder, 512)) {
            Staff staff = new Staff(jar.address());
            long first = time(staff, small, 7_000);
            long usual = median(() -> time(staff, small, 7_000));
            long tenfold = time(staff, large, 70_000);
            System.out.printf(
                    "%s: 7,000 in %d ms on a new server, then %d ms; 70,000 (%.1f MB) in %d ms, which is %.1f times that%n",
                    format, first, usual, large.length / 1e6, tenfold, (double) tenfold / usual);
            assertThat(jar.output()).hasLineCount(1);
        }
    }

    private static long median(LongSupplier run) {
        return LongStream.generate(run).limit(RUNS).sorted().toArray()[RUNS / 2];
    }

    /** Into a new incident, from the request's first byte to the report's last. */
    private static long time(Staff staff, byte[] file, int rows) {
        Scene scene = staff.scene();
        Api planner = scene.planner();
        long began = System.nanoTime();
        Api.Answer answer = planner.post(scene.path() + "/imports/roster", file);
        long millis = (System.nanoTime() - began) / 1_000_000;
        assertThat(answer.ok().get("problems")).isEmpty();
        assertThat(planner.get(scene.path() + "/roster").ok().get("resources").size())
                .isEqualTo(rows);
        return millis;
    }

    private static byte[] file(String format, int count) throws IOException {
        List<List<String>> rows =
                IntStream.rangeClosed(1, count).mapToObj(ImportBenchmark::row).collect(Collectors.toList());
        Collections.shuffle(rows, new Random(8));
        if (format.equals("iroc")) {
            return rows.stream()
                    .map(row ->
                            ("<row><ReqID>%1$s</ReqID><ReqNumber>%1$s</ReqNumber><ResName>%2$s</ResName><FilledCatalogItemCode>%3$s"
                                            + "</FilledCatalogItemCode><ResProvUnitCode>%6$s</ResProvUnitCode></row>")
                                    .formatted(row.toArray()))
                    .collect(Collectors.joining(
                            "\n", "<dataSet><dataTable id=\"IncidentRequests\">", "</dataTable></dataSet>"))
                    .getBytes(UTF_8);
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        SpreadsheetFormat.valueOf(format.toUpperCase(Locale.ROOT))
                .write(
                        new Spreadsheet(
                                "Roster",
                                Language.EN,
                                HEADINGS.stream().map(Spreadsheet.Heading::of).toList(),
                                rows),
                        file);
        return file.toByteArray();
    }

    private static List<String> row(int n) {
        return List.of(
                "ACEO".charAt(n % 4) + "-" + n,
                "Peña Blanca Engine " + n,
                "ENG6",
                "C",
                "USFS",
                "CO-ARF",
                "7/" + (1 + n % 28) + "/2026",
                "14",
                String.valueOf(1 + n % 20),
                "Vega, Rosa " + n,
                "+1 907 555 %04d".formatted(n % 10_000));
    }
}
