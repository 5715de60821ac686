package org.muster.command.imports.lists;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.junit.jupiter.api.Test;
import org.muster.command.imports.FileFault;
import org.muster.command.imports.ImportLimits;
import org.muster.command.imports.Saved;
import org.muster.domain.Story;
import org.muster.domain.content.Content;
import org.muster.domain.content.Field;
import org.muster.domain.content.LongText;
import org.muster.domain.form.Form;
import org.muster.domain.refusal.Refused;
import org.muster.domain.table.Table;

class ListFilesTest {
    private static final List<List<String>> SHEET = List.of(
            List.of(
                    "División",
                    "Resource Identifier",
                    "Leader",
                    "# of Persons",
                    "Work Assignment",
                    "Supervisor",
                    "Last Work Day",
                    "Shared"),
            List.of("A", "Engine 12", "Ríos; Ann", "4", "Hold the line.\nMop up.", "Cy Day", "25/07/2026", "Sí"),
            List.of("", "Crew 7", "", "20", "", "", "01/08/2026", "no"),
            List.of("B", "", "", "", "Patrol.", "", "", ""),
            List.of("A", "Dozer 2", "", "", "Hold the line.\nMop up.", "Cy Day", "", ""));
    private static final Map<String, String> PAGE = Map.of("3 Division", "A", "Resource IdentifierRow1_2", "Engine 12");
    private static final String WINLINK = """
            <?xml version="1.0"?>
            <RMS_Express_Form>
              <form_parameters><display_form>ICS204_Viewer.html</display_form></form_parameters>
              <variables>
                <msgto>W1AW</msgto><INCIDENT_NAME>cedar</INCIDENT_NAME><DateFrom>2026/07/14</DateFrom><TimeFrom>0600</TimeFrom>
                <Division>A</Division><DivSupervisor>Pe&#241;a 907-555-0100</DivSupervisor>
                <Resource1>Engine 12</Resource1><Cntpeople1>4</Cntpeople1><Cntpeople2>0</Cntpeople2>
                <resource10>Crew &amp; saw</resource10><cntpeople10>a few</cntpeople10><location10>DP 4</location10>
                <Workassign>Hold.&#13;&#10;Mop up.</Workassign>
                <Comm1a>Repeater/Command</Comm1a><Comm1b>170.9750</Comm1b><PageOf>2 of 3</PageOf>
              </variables>
            </RMS_Express_Form>
            """;

    @Property(tries = 60, seed = "204")
    void a_sheet_gives_the_same_lists_however_it_was_saved(@ForAll long seed) {
        ListsFile file = Read.file(Saved.anyhow(SHEET, new Random(seed)));

        List<Content> lists = Read.contents(file);
        assertThat(lists)
                .extracting(list -> list.get(Field.DIVISION) + ": " + list.get(LongText.WORK_ASSIGNMENT))
                .containsExactly("A: Hold the line.\nMop up.", "B: Patrol.");
        assertThat(Read.rows(lists.get(0), Table.RESOURCES))
                .containsExactly("Engine 12|Ríos; Ann|4|true|2026-07-25", "Crew 7|20|2026-08-01", "Dozer 2");
        assertThat(Read.rows(lists.get(0), Table.PERSONNEL)).containsExactly("supervisor|Cy Day");
        assertThat(lists.get(1).rows(Table.RESOURCES)).isEmpty();
        assertThat(file.problems()).isEmpty();
    }

    @Test
    void no_row_or_cell_of_a_sheet_is_dropped_without_a_word() {
        ListsFile file = Read.file("""
                Division,Resource,Persons,Briefed,Prepared by,204a Supply,Colour
                ,Stray
                A,,,,Ann,Hose
                A,Engine,four,maybe,Bo
                ,,,,,,red
                ,,0
                Total,,4
                -----,-----
                """);

        assertThat(Read.problems(file))
                .containsExactly(
                        "2 no-list-named",
                        "3 supply-without-resource",
                        "4 unreadable-count",
                        "4 unreadable-tick",
                        "4 second-value",
                        "5 nothing-used",
                        "7 total-row",
                        "8 nothing-used");
    }

    @Test
    void a_winlink_message_of_an_older_template_is_read_in_any_case() {
        ListsFile file = Read.file(WINLINK);

        Content list = Read.contents(file).get(0);
        assertThat(Read.rows(list, Table.PERSONNEL)).containsExactly("supervisor|Peña|907-555-0100");
        assertThat(Read.rows(list, Table.RESOURCES)).containsExactly("Engine 12|4", "Crew & saw|DP 4");
        assertThat(Read.rows(list, Table.COMMUNICATIONS)).containsExactly("Repeater|Command|170.9750");
        assertThat(list.get(LongText.WORK_ASSIGNMENT)).isEqualTo("Hold.\nMop up.");
        assertThat(file.lists().get(0).list().continues()).isTrue();
        assertThat(Read.problems(file)).containsExactly("1 unreadable-count", "1 part-of-list");
    }

    @Test
    void the_pages_of_one_division_are_one_list() throws IOException {
        ListsFile file = Read.file(Pdfs.saved(Pdfs.of(List.of(
                PAGE,
                Map.of(),
                Map.of("3 Division", "B"),
                Map.of("3 Division", "a", "Resource IdentifierRow1_2", "Crew 7")))));

        assertThat(file.lists()).extracting(ListsFile.Found::line).containsExactly(1, 3);
        assertThat(Read.rows(Read.contents(file).get(0), Table.RESOURCES)).containsExactly("Engine 12", "Crew 7");
    }

    @Test
    void a_file_that_cannot_be_read_names_its_cause() throws IOException {
        byte[] whole = Pdfs.saved(Pdfs.of(List.of(PAGE)));

        assertThat(Read.refusal(Pdfs.saved(Pdfs.of(List.of(Map.of()))))).isEqualTo("form-without-fields");
        assertThat(Read.refusal(new byte[] {-1, -40, -1, -32})).isEqualTo("form-without-fields");
        assertThat(Read.refusal(Pdfs.saved(Pdfs.of(List.of(Map.of("Tax year", "2026"))))))
                .isEqualTo("not-an-official-204");
        assertThat(Read.refusal(Arrays.copyOf(whole, whole.length - 30))).isEqualTo("damaged-file");
        assertThat(Read.refusal(locked("secret"))).isEqualTo("password-protected");
        assertThat(Read.refusal(WINLINK.replace("204", "213").getBytes(UTF_8))).isEqualTo("not-a-winlink-204");
        assertThat(Read.refusal(WINLINK.substring(0, 400).getBytes(UTF_8))).isEqualTo("broken-xml");
        assertThat(Read.refusal("<!DOCTYPE a [<!ENTITY b 'c'>]><variables/>".getBytes(UTF_8)))
                .isEqualTo("xml-with-doctype");
        assertThat(Read.refusal("Resource,Leader\nEngine,Ann".getBytes(UTF_8))).isEqualTo("no-list-heading");
        assertThat(Read.refusal(IntStream.range(0, 501)
                        .mapToObj(i -> "\n" + i)
                        .collect(Collectors.joining("", "Division", ""))
                        .getBytes(UTF_8)))
                .isEqualTo("too-many-lists");
    }

    @Test
    void a_pdf_that_only_forbids_changes_is_read() throws IOException {
        assertThat(Read.rows(Read.contents(Read.file(locked(""))).get(0), Table.RESOURCES))
                .containsExactly("Engine 12");
    }

    @Test
    void a_small_file_that_unpacks_to_a_large_one_is_refused() throws IOException {
        PDDocument document = Pdfs.of(List.of(PAGE));
        COSStream value = document.getDocument().createCOSStream();
        try (OutputStream out = value.createOutputStream(COSName.FLATE_DECODE)) {
            out.write(new byte[200_000]);
        }
        document.getPage(0).getAnnotations().get(0).getCOSObject().setItem(COSName.V, value);

        for (byte[] file : List.of(Pdfs.saved(document), zipped(WINLINK + " ".repeat(200_000)))) {
            assertThat(Story.refusalOf(() -> Read.file(file, new ImportLimits(100_000, 100)))
                            .code())
                    .isEqualTo("unpacks-too-large");
        }
    }

    @Property(tries = 800, seed = "204")
    void a_damaged_file_is_read_or_refused_and_what_is_read_can_be_imported(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] whole = switch (random.nextInt(4)) {
            case 0 -> WINLINK.getBytes(UTF_8);
            case 1 -> zipped(WINLINK);
            case 2 -> Pdfs.saved(Pdfs.of(List.of(PAGE, PAGE)));
            default ->
                SHEET.stream()
                        .map(row -> String.join(",", row))
                        .collect(Collectors.joining("\n"))
                        .getBytes(UTF_8);
        };
        ListsFile file;
        try {
            file = Read.file(Saved.mutated(whole, random));
        } catch (Refused refused) {
            assertThat(refused.refusal().cause()).isInstanceOf(FileFault.class);
            return;
        }
        Story story = Story.of(Form.FEMA);
        if (!file.lists().isEmpty()) {
            assertThat(story.plan(file.command(Story.PERIOD, "damaged"))).isNotEmpty();
        }
    }

    private static byte[] locked(String password) throws IOException {
        PDDocument document = Pdfs.of(List.of(PAGE));
        document.protect(new StandardProtectionPolicy("owner", password, new AccessPermission()));
        return Pdfs.saved(document);
    }

    private static byte[] zipped(String message) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            ZipEntry entry = new ZipEntry("1/RMS_Express_Form_ICS204_Viewer.xml");
            entry.setTimeLocal(LocalDateTime.of(2026, 7, 14, 6, 0));
            zip.putNextEntry(entry);
            zip.write(message.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }
}
