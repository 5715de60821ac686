package org.muster.command.imports.lists;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.form.PDCheckBox;
import org.apache.pdfbox.pdmodel.interactive.form.PDField;
import org.apache.pdfbox.pdmodel.interactive.form.PDTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.muster.domain.ReferenceFiles;
import org.muster.domain.content.Content;
import org.muster.domain.content.Field;
import org.muster.domain.table.Column;
import org.muster.domain.table.Table;

/** Fills each field by where it stands on the page, so that no field's name is taken on trust. */
class OfficialPdfTest {
    @Test
    void every_box_of_the_fema_form_comes_to_its_place() throws IOException {
        List<String> typed = new ArrayList<>(List.of(
                "07/14/2026",
                "07/15/2026",
                "II",
                "Cedar Fire",
                "0600",
                "1800",
                "Z",
                "Ann Ríos (907) 555-0100",
                "Structure",
                "Bo Li, cell 907 555 0101",
                "Cy Day / Tac 2",
                "Mill Road"));
        IntStream.rangeClosed(1, 10).forEach(row -> typed.addAll(resource(row)));
        typed.addAll(List.of("Hold the line.\r  1. Scout\r\n  2. Plumb", "Snags."));
        typed.addAll(List.of(
                "Cedar Repeater/Command",
                "170.9750",
                "A/G",
                "166.6750",
                "Tac 2 / Tactical",
                "168.2000",
                "Medical",
                "911"));
        typed.addAll(List.of("Di Ng", "RESL", "7", "07/13/2026 2200"));

        ListsFile file = Read.file(filled("forms/fema-ics-204.pdf", typed));

        Content content = Read.contents(file).get(0);
        assertThat(content.fields())
                .isEqualTo(Map.of(
                        Field.BRANCH,
                        "II",
                        Field.DIVISION,
                        "Z",
                        Field.GROUP,
                        "Structure",
                        Field.STAGING_AREA,
                        "Mill Road",
                        Field.PREPARER_NAME,
                        "Di Ng",
                        Field.PREPARER_TITLE,
                        "RESL",
                        Field.IAP_PAGE,
                        "7"));
        assertThat(content.texts().values()).containsExactly("Hold the line.\n  1. Scout\n  2. Plumb", "Snags.");
        assertThat(Read.rows(content, Table.PERSONNEL))
                .containsExactly(
                        "chief|Ann Ríos|(907) 555-0100", "director|Bo Li|cell 907 555 0101", "supervisor|Cy Day|Tac 2");
        assertThat(Read.rows(content, Table.RESOURCES))
                .isEqualTo(IntStream.rangeClosed(1, 10)
                        .mapToObj(row -> String.join("|", resource(row)))
                        .toList());
        assertThat(Read.rows(content, Table.COMMUNICATIONS))
                .containsExactly(
                        "Cedar Repeater|Command|170.9750", "A/G|166.6750", "Tac 2|Tactical|168.2000", "Medical|911");
        assertThat(file.lists().get(0).stated().values())
                .containsExactly("Cedar Fire", "07/14/2026 0600", "07/15/2026 1800", "07/13/2026 2200");
        assertThat(file.problems()).isEmpty();
    }

    @Test
    void every_box_of_the_coast_guard_form_comes_to_its_place() throws IOException {
        List<String> typed = new ArrayList<>(List.of(
                "Bay Spill",
                "07/20/2026 06:00",
                "07/21/2026 06:00",
                "III",
                "C",
                "Skimming",
                "Ann Ríos",
                "Ch 81A",
                "Bo Li",
                "907 555 0101",
                "Cy Day",
                "907 555 0102",
                "Pier 9"));
        IntStream.rangeClosed(1, 5).forEach(row -> {
            typed.addAll(resource(row));
            typed.add(row % 2 == 1 ? "tick" : "");
        });
        typed.addAll(List.of("Boom the inlet.", "Wear PFDs."));
        typed.addAll(List.of(
                "Ch 22/22A", "157.1000", "Ch 6 / Safety", "156.3000", "ICP", "907 555 0103", "911", "Ch 16", "Air 1"));
        typed.addAll(List.of("Di Ng", "07/19 2100", "Ed Fox", "07/19 2200", "Flo Gil", "07/19 2300", "1", "1"));

        ListsFile file = Read.file(filled("forms/uscg-ics-204-cg.pdf", typed));

        Content content = Read.contents(file).get(0);
        assertThat(content.fields().values()).containsExactly("III", "C", "Skimming", "Pier 9", "Di Ng");
        assertThat(content.texts().values()).containsExactly("Boom the inlet.", "Wear PFDs.");
        assertThat(Read.rows(content, Table.PERSONNEL))
                .containsExactly(
                        "chief|Ann Ríos|Ch 81A", "director|Bo Li|907 555 0101", "supervisor|Cy Day|907 555 0102");
        assertThat(Read.rows(content, Table.RESOURCES))
                .isEqualTo(IntStream.rangeClosed(1, 5)
                        .mapToObj(row -> String.join("|", resource(row)) + (row % 2 == 1 ? "|true" : ""))
                        .toList());
        assertThat(content.rows(Table.RESOURCES).get(0).isTicked(Column.ATTACHMENT))
                .isTrue();
        assertThat(Read.rows(content, Table.COMMUNICATIONS))
                .containsExactly(
                        "Ch 22/22A|157.1000",
                        "Ch 6|Safety|156.3000",
                        "ICP|907 555 0103",
                        "Medical|911|true",
                        "Evacuation|Ch 16|true",
                        "Other|Air 1|true");
        assertThat(file.lists().get(0).stated().values())
                .containsExactly(
                        "Bay Spill",
                        "07/20/2026 06:00",
                        "07/21/2026 06:00",
                        "07/19 2100",
                        "Ed Fox, 07/19 2200",
                        "Flo Gil, 07/19 2300",
                        "1 of 1");
        assertThat(Read.problems(file)).containsExactly("2 other-incident", "2 other-period");
    }

    @ParameterizedTest
    @ValueSource(strings = {"forms/fema-ics-204.pdf", "forms/uscg-ics-204-cg.pdf"})
    void a_form_that_nobody_filled_in_says_so(String name) throws IOException {
        assertThat(Read.refusal(Files.readAllBytes(ReferenceFiles.require(name))))
                .isEqualTo("blank-form");
    }

    private static List<String> resource(int row) {
        return List.of("Engine " + row, "Leader " + row, Integer.toString(row + 2), "Contact " + row, "Notes " + row);
    }

    /** In reading order: by lines from the top, a line being the boxes whose feet are within a few points. */
    private static byte[] filled(String name, List<String> values) throws IOException {
        PDDocument document = Loader.loadPDF(ReferenceFiles.require(name).toFile());
        List<PDField> left = new ArrayList<>();
        document.getDocumentCatalog().getAcroForm().getFieldTree().forEach(left::add);
        left.removeIf(field -> !(field instanceof PDTextField || field instanceof PDCheckBox));
        assertThat(left).hasSameSizeAs(values);
        Iterator<String> next = values.iterator();
        while (!left.isEmpty()) {
            double top = left.stream()
                    .mapToDouble(field -> box(field).getLowerLeftY())
                    .max()
                    .orElseThrow();
            List<PDField> line = left.stream()
                    .filter(field -> box(field).getLowerLeftY() > top - 4.5)
                    .sorted(Comparator.comparingDouble(field -> box(field).getLowerLeftX()))
                    .toList();
            left.removeAll(line);
            for (PDField field : line) {
                String value = next.next();
                if (field instanceof PDCheckBox tick) {
                    tick.setValue(value.isEmpty() ? "Off" : tick.getOnValue());
                } else {
                    field.getCOSObject().setString(COSName.V, value);
                }
            }
        }
        return Pdfs.saved(document);
    }

    private static PDRectangle box(PDField field) {
        return field.getWidgets().get(0).getRectangle();
    }
}
