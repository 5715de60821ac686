package org.muster.query.spreadsheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.muster.domain.table.CellKind;
import org.muster.query.spreadsheet.Spreadsheet.Heading;

class SpreadsheetFormatTest {
    private static final List<Heading> HEADINGS =
            List.of(Heading.of("Text"), new Heading("Count", CellKind.COUNT, 8), new Heading("Day", CellKind.DAY, 12));
    private static final List<String> FORMULAS = List.of("=SUM(A1:A9)", "+1 907 555 0100", "-2", "@Vega", "\t=1");

    @Test
    void in_a_workbook_text_is_text_whatever_it_begins_with_and_counts_and_days_are_numbers() throws IOException {
        byte[] file = written(
                SpreadsheetFormat.XLSX,
                Language.EN,
                FORMULAS.stream().map(text -> List.of(text, "4", "2026-07-14")).toList());

        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(file))) {
            XSSFSheet sheet = book.getSheet("Day 1 night");
            for (int row = 1; row <= FORMULAS.size(); row++) {
                XSSFCell cell = sheet.getRow(row).getCell(0);
                assertThat(cell.getCellType()).isEqualTo(CellType.STRING);
                assertThat(cell.getStringCellValue()).isEqualTo(FORMULAS.get(row - 1));
                assertThat(cell.getCellStyle().getQuotePrefixed()).isTrue();
            }
            assertThat(sheet.getColumnStyle(0).getDataFormatString()).isEqualTo("@");
            assertThat(sheet.getRow(1).getCell(1).getNumericCellValue()).isEqualTo(4);
            assertThat(sheet.getRow(1).getCell(2).getLocalDateTimeCellValue()).isEqualTo("2026-07-14T00:00");
        }
    }

    @Test
    void in_csv_an_apostrophe_stops_a_formula() throws IOException {
        byte[] file = written(
                SpreadsheetFormat.CSV,
                Language.EN,
                FORMULAS.stream().map(List::of).toList());

        assertThat(new String(file, UTF_8).lines().skip(1))
                .containsExactlyElementsOf(
                        FORMULAS.stream().map(text -> "\"'" + text + "\"").toList());
    }

    @Test
    void csv_for_brazil_has_semicolons_and_all_csv_has_a_mark() throws IOException {
        assertThat(new String(written(SpreadsheetFormat.CSV, Language.PT_BR, List.of()), UTF_8))
                .isEqualTo("\uFEFF\"Text\";\"Count\";\"Day\"\r\n");
    }

    private static byte[] written(SpreadsheetFormat format, Language language, List<List<String>> rows)
            throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        format.write(new Spreadsheet("Day 1/night", language, HEADINGS, rows), file);
        return file.toByteArray();
    }
}
