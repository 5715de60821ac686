package org.muster.command.imports.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.domain.Story.refusalOf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.muster.command.imports.ImportLimits;
import org.muster.command.imports.Saved;
import org.muster.command.imports.Upload;
import org.muster.command.imports.sheet.Line;

class WorkbooksTest {
    private static final List<List<String>> TABLE = List.of(List.of("Name", "Persons"), List.of("Engine 12", "4"));
    private static final byte[] XLSX =
            Saved.workbook(new XSSFWorkbook(), book -> Saved.fill(book.createSheet(), TABLE));
    private static final byte[] XLS = Saved.workbook(new HSSFWorkbook(), book -> Saved.fill(book.createSheet(), TABLE));

    static Stream<Workbook> formats() {
        return Stream.of(new XSSFWorkbook(), new HSSFWorkbook(), new SXSSFWorkbook());
    }

    @ParameterizedTest
    @MethodSource("formats")
    void a_format_dresses_a_number_but_never_rounds_it(Workbook empty) {
        byte[] file = Saved.workbook(empty, book -> {
            Row row = book.createSheet().createRow(2);
            add(row, Math.nextDown(147.45), "General");
            add(row, 168.0625, "0.00");
            add(row, 168.05, "0.0000\" N\"");
            add(row, 23, "000");
            add(row, 9075550100.0, "[<=9999999]###\\-####;\\(###\\)\\ ###\\-####");
            add(row, 19075550100.0, "General");
            add(row, 1200, "#,##0");
            add(row, 46024, "d/m/yy");
            add(row, 46217.25, "m/d/yy h:mm");
            add(row, 0.75, "h:mm");
        });

        assertThat(lines(file))
                .containsExactly(new Line(
                        3,
                        List.of(
                                "147.45",
                                "168.0625",
                                "168.0500 N",
                                "023",
                                "(907) 555-0100",
                                "19075550100",
                                "1200",
                                "2026-01-02",
                                "2026-07-14 06:00",
                                "18:00")));
    }

    @ParameterizedTest
    @MethodSource("formats")
    void a_formula_gives_what_it_last_came_to_and_a_hidden_sheet_nothing(Workbook empty) {
        byte[] file = Saved.workbook(empty, book -> {
            Saved.fill(book.createSheet("Look-ups"), TABLE);
            Row row = book.createSheet("Shown").createRow(0);
            book.setSheetHidden(0, true);
            List.of("\"E-\"&12", "2+2", "1=1", "NA()")
                    .forEach(formula ->
                            row.createCell(row.getPhysicalNumberOfCells()).setCellFormula(formula));
            row.forEach(book.getCreationHelper().createFormulaEvaluator()::evaluateFormulaCell);
        });

        assertThat(lines(file)).containsExactly(new Line(1, List.of("E-12", "4", "TRUE", "#N/A")));
    }

    @Test
    void an_old_macs_days_count_from_1904() {
        XSSFWorkbook mac = new XSSFWorkbook();
        mac.getCTWorkbook().getWorkbookPr().setDate1904(true);

        assertThat(lines(Saved.workbook(mac, book -> add(book.createSheet().createRow(0), 44755, "m/d/yy"))))
                .containsExactly(new Line(1, List.of("2026-07-14")));
    }

    @Test
    void other_programs_write_strict_xml_rich_text_and_cells_that_do_not_state_their_place() {
        byte[] file = withRows(
                "<row><c/><c t=\"inlineStr\"><is><r><t>Eng</t></r><r><t>ine_x000A_12</t></r><rPh><t>guide</t></rPh></is></c>"
                        + "<c t=\"d\"><v>2026-07-14</v></c></row>");

        assertThat(lines(Saved.repacked(
                        file,
                        (name, xml) -> xml.replace(
                                XSSFRelation.NS_SPREADSHEETML, "http://purl.oclc.org/ooxml/spreadsheetml/main"))))
                .containsExactly(new Line(1, List.of("", "Engine\n12", "2026-07-14")));
    }

    @Test
    void a_workbook_with_a_password_says_so() throws IOException, GeneralSecurityException {
        ByteArrayOutputStream xlsx = new ByteArrayOutputStream();
        try (POIFSFileSystem container = new POIFSFileSystem()) {
            Encryptor encryptor = new EncryptionInfo(EncryptionMode.binaryRC4).getEncryptor();
            encryptor.confirmPassword("secret");
            try (OutputStream inside = encryptor.getDataStream(container)) {
                inside.write(XLSX);
            }
            container.writeFilesystem(xlsx);
        }
        HSSFWorkbook old = new HSSFWorkbook();
        Biff8EncryptionKey.setCurrentUserPassword("secret");
        byte[] xls = Saved.workbook(old, book -> Saved.fill(book.createSheet(), TABLE));
        Biff8EncryptionKey.setCurrentUserPassword(null);

        assertThat(Stream.of(xlsx.toByteArray(), xls).map(WorkbooksTest::fault)).containsOnly("password-protected");
    }

    @Test
    void a_workbook_that_is_cut_short_anywhere_is_refused() {
        for (int length = 100; length < XLSX.length; length += 97) {
            assertThat(fault(Arrays.copyOf(XLSX, length))).isEqualTo("damaged-file");
        }
        assertThat(fault(Arrays.copyOf(XLS, XLS.length / 2))).isEqualTo("damaged-file");
    }

    @Test
    void a_missing_string_a_disordered_row_and_an_entity_are_refused() {
        assertThat(fault(withRows("<row><c t=\"s\"><v>99</v></c></row>"))).isEqualTo("damaged-file");
        assertThat(fault(withRows("<row r=\"2\"><c><v>1</v></c></row><row r=\"1\"><c><v>1</v></c></row>")))
                .isEqualTo("damaged-file");
        assertThat(fault(Saved.repacked(
                        XLSX, (name, xml) -> xml.replace("<sst", "<!DOCTYPE sst [<!ENTITY e \"x\">]><sst"))))
                .isEqualTo("xml-with-doctype");
    }

    @Test
    void a_small_file_cannot_unpack_into_a_large_one() {
        byte[] manyRows = withRows("<row/>".repeat(1_000_000));
        byte[] oneLongCell = withRows("<row><c t=\"str\"><v>" + "x".repeat(3_000_000) + "</v></c></row>");
        byte[] oneStringOften = Saved.repacked(
                withRows("<row><c t=\"s\"><v>0</v></c></row>".repeat(100)),
                (name, xml) -> xml.replace(">Name<", ">" + "x".repeat(30_000) + "<"));

        assertThat(Stream.of(manyRows, oneLongCell, oneStringOften).map(WorkbooksTest::fault))
                .containsOnly("unpacks-too-large");
    }

    @Test
    void a_zip_that_understates_a_size_is_read_no_further() {
        byte[] file = withRows("<row/>".repeat(1_000_000));
        int name = new String(file, StandardCharsets.ISO_8859_1).lastIndexOf("xl/worksheets/sheet1.xml");
        // The size is 22 bytes before the name in the zip's directory.
        ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).putInt(name - 22, 1000);

        assertThat(fault(file)).isEqualTo("damaged-file");
    }

    @Test
    void a_zip_that_is_packed_by_another_method_is_refused() {
        byte[] file = XLSX.clone();
        // The method is 36 bytes before the name in the zip's directory.
        file[new String(file, StandardCharsets.ISO_8859_1).lastIndexOf("xl/workbook.xml") - 36] =
                (byte) ZipMethod.ZSTD.getCode();

        assertThat(fault(file)).isEqualTo("damaged-file");
    }

    private static void add(Row row, double value, String format) {
        Workbook book = row.getSheet().getWorkbook();
        CellStyle style = book.createCellStyle();
        style.setDataFormat(book.createDataFormat().getFormat(format));
        Cell cell = row.createCell(row.getPhysicalNumberOfCells());
        cell.setCellValue(value);
        cell.setCellStyle(style);
    }

    private static byte[] withRows(String rows) {
        return Saved.repacked(
                XLSX,
                (name, xml) ->
                        xml.replaceFirst("(?s)<sheetData>.*</sheetData>", "<sheetData>" + rows + "</sheetData>"));
    }

    private static List<Line> lines(byte[] file) {
        List<Line> lines = new ArrayList<>();
        Workbooks.sheetsOf(new Upload(file, new ImportLimits(500_000, 100)))
                .forEach(sheet -> sheet.forEach(lines::add));
        return lines;
    }

    private static String fault(byte[] file) {
        return refusalOf(() -> lines(file)).code();
    }
}
