package org.muster.query.spreadsheet;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.muster.domain.table.CellKind;

/** A workbook that is ready to use: its headings stay in sight and can filter, and each column has its format. */
final class XlsxFile {
    private static final int LAST_ROW = SpreadsheetVersion.EXCEL2007.getLastRowIndex();

    private final SXSSFWorkbook book;
    private final Spreadsheet table;
    private final XlsxStyles styles;
    private Sheet sheet;

    private XlsxFile(SXSSFWorkbook book, Spreadsheet table) {
        this.book = book;
        this.table = table;
        this.styles = new XlsxStyles(book);
        this.sheet = newSheet();
    }

    static void write(Spreadsheet table, OutputStream out) throws IOException {
        try (SXSSFWorkbook book = new SXSSFWorkbook()) {
            // The streamed kind of Zip64 that POI writes by default is one that LibreOffice calls corrupt.
            book.setZip64Mode(Zip64Mode.AsNeeded);
            book.getXSSFWorkbook().getProperties().getCoreProperties().setCreator("Muster");
            XlsxFile file = new XlsxFile(book, table);
            table.rows().forEach(file::add);
            book.write(CloseShieldOutputStream.wrap(out));
        }
    }

    private void add(List<String> cells) {
        List<List<String>> pieces = cells.stream().map(XlsxText::pieces).toList();
        int height = pieces.stream().mapToInt(List::size).max().orElse(1);
        if (sheet.getLastRowNum() + height > LAST_ROW) {
            sheet = newSheet();
        }
        for (int piece = 0; piece < height; piece++) {
            Row row = sheet.createRow(sheet.getLastRowNum() + 1);
            for (int column = 0; column < cells.size(); column++) {
                if (piece < pieces.get(column).size()) {
                    fill(
                            row.createCell(column),
                            table.headings().get(column).kind(),
                            pieces.get(column).get(piece));
                }
            }
        }
    }

    private void fill(Cell cell, CellKind kind, String text) {
        if (kind == CellKind.COUNT && text.matches("[0-9]{1,15}")) {
            cell.setCellValue(Double.parseDouble(text));
            cell.setCellStyle(styles.of(kind));
        } else if (kind == CellKind.COUNT && text.matches("[0-9]{1,13}[.,][0-9]{1,2}")) {
            cell.setCellValue(Double.parseDouble(text.replace(',', '.')));
        } else if (kind == CellKind.DAY && text.matches("(19[7-9]|20[0-9])[0-9]-[0-9]{2}-[0-9]{2}")) {
            cell.setCellValue(LocalDate.parse(text));
            cell.setCellStyle(styles.of(kind));
        } else {
            cell.setCellValue(text);
            cell.setCellStyle(styles.of(CellKind.TEXT));
        }
    }

    /** A table with more rows than a sheet has goes on in another. */
    private Sheet newSheet() {
        int before = book.getNumberOfSheets();
        Sheet added = book.createSheet(
                WorkbookUtil.createSafeSheetName((before == 0 ? "" : (before + 1) + " ") + table.name()));
        Row header = added.createRow(0);
        for (int column = 0; column < table.headings().size(); column++) {
            Spreadsheet.Heading heading = table.headings().get(column);
            Cell cell = header.createCell(column);
            cell.setCellValue(heading.text());
            cell.setCellStyle(styles.heading());
            added.setColumnWidth(column, 256 * heading.width());
            // So that +1 907 555 0100, typed into an empty cell, is not taken for a formula.
            added.setDefaultColumnStyle(column, styles.of(heading.kind()));
            offer(added, column, heading.choices());
        }
        added.createFreezePane(0, 1);
        added.setAutoFilter(new CellRangeAddress(0, 0, 0, table.headings().size() - 1));
        added.setRepeatingRows(CellRangeAddress.valueOf("1:1"));
        added.setFitToPage(true);
        added.getPrintSetup().setLandscape(true);
        added.getPrintSetup().setFitHeight((short) 0);
        return added;
    }

    private static void offer(Sheet sheet, int column, List<String> choices) {
        if (!choices.isEmpty()) {
            DataValidationHelper helper = sheet.getDataValidationHelper();
            sheet.addValidationData(helper.createValidation(
                    helper.createExplicitListConstraint(choices.toArray(String[]::new)),
                    new CellRangeAddressList(1, LAST_ROW, column, column)));
        }
    }
}
