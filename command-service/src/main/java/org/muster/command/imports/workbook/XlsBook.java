package org.muster.command.imports.workbook;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.poi.hssf.eventusermodel.FormatTrackingHSSFListener;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.SharedValueRecordBase;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.muster.command.imports.FileFault;
import org.muster.command.imports.Upload;

/** Excel 97 to 2003: a stream of records, first the workbook's own, then each sheet's. */
final class XlsBook implements Book {
    private final DirectoryNode root;
    private final String entry;
    private final FormatTrackingHSSFListener formats = new FormatTrackingHSSFListener(record -> {}, Locale.US);
    private final List<BoundSheetRecord> sheets = new ArrayList<>();
    private SSTRecord strings = new SSTRecord();
    private NumberText numbers = new NumberText(false);

    XlsBook(Upload upload) throws IOException {
        root = new POIFSFileSystem(new ByteArrayInputStream(upload.bytes())).getRoot();
        // A protected XLSX is a package inside this older container.
        if (root.hasEntryCaseInsensitive(Decryptor.DEFAULT_POIFS_ENTRY)) {
            throw FileFault.PASSWORD_PROTECTED.refuse();
        }
        if (root.hasEntryCaseInsensitive("WordDocument")) {
            throw FileFault.UNSUPPORTED_FILE.refuse("DOC");
        }
        entry = HSSFWorkbook.getWorkbookDirEntryName(root);
        RecordFactoryInputStream records = records();
        for (Record next = next(records); !(next instanceof EOFRecord); next = next(records)) {
            formats.processRecordInternally(next);
            if (next instanceof BoundSheetRecord sheet) {
                sheets.add(sheet);
            } else if (next instanceof SSTRecord table) {
                strings = table;
            } else if (next instanceof DateWindow1904Record window) {
                numbers = new NumberText(window.getWindowing() == 1);
            }
        }
    }

    @Override
    public List<Tab> tabs() {
        List<BoundSheetRecord> stored = List.of(BoundSheetRecord.orderByBofPosition(sheets));
        return sheets.stream()
                .filter(sheet -> !sheet.isHidden() && !sheet.isVeryHidden())
                .map(sheet -> new Tab(sheet.getSheetname(), cells -> read(stored.indexOf(sheet) + 1, cells)))
                .toList();
    }

    /** Reads the nth run of records from a BOF to its EOF. A chart is such a run inside its sheet's. */
    private void read(int wanted, SheetCells cells) throws IOException {
        RecordFactoryInputStream records = records();
        for (int run = 0, depth = 0; run <= wanted && !cells.isFull(); ) {
            Record next = next(records);
            if (next instanceof BOFRecord) {
                depth++;
            } else if (next instanceof EOFRecord && --depth == 0) {
                run++;
            } else if (run == wanted && depth == 1) {
                take(next, records, cells);
            }
        }
    }

    private void take(Record record, RecordFactoryInputStream following, SheetCells cells) throws IOException {
        if (record instanceof CellValueRecordInterface cell) {
            cells.put(cell.getRow(), cell.getColumn(), text(cell, following));
        }
    }

    private String text(CellValueRecordInterface cell, RecordFactoryInputStream following) throws IOException {
        if (cell instanceof LabelSSTRecord shared) {
            return strings.getString(shared.getSSTIndex()).getString();
        }
        if (cell instanceof LabelRecord label) {
            return label.getValue();
        }
        if (cell instanceof NumberRecord number) {
            return number(cell, number.getValue());
        }
        if (cell instanceof BoolErrRecord other) {
            return other.isBoolean()
                    ? truth(other.getBooleanValue())
                    : FormulaError.forInt(other.getErrorValue()).getString();
        }
        return cell instanceof FormulaRecord formula ? result(formula, following) : "";
    }

    /** Formulas are never worked out: the file has what each last came to. */
    private String result(FormulaRecord formula, RecordFactoryInputStream following) throws IOException {
        if (formula.hasCachedResultString()) {
            Record next = next(following);
            return ((StringRecord) (next instanceof SharedValueRecordBase ? next(following) : next)).getString();
        }
        return switch (formula.getCachedResultType()) {
            case NUMERIC -> number(formula, formula.getValue());
            case BOOLEAN -> truth(formula.getCachedBooleanValue());
            case ERROR -> FormulaError.forInt(formula.getCachedErrorValue()).getString();
            default -> "";
        };
    }

    private String number(CellValueRecordInterface cell, double value) {
        return numbers.of(value, formats.getFormatIndex(cell), formats.getFormatString(cell));
    }

    private static String truth(boolean value) {
        return value ? "TRUE" : "FALSE";
    }

    private RecordFactoryInputStream records() throws IOException {
        return new RecordFactoryInputStream(root.createDocumentInputStream(entry), false);
    }

    private static Record next(RecordFactoryInputStream records) throws IOException {
        Record next = records.nextRecord();
        if (next == null) {
            throw new EOFException();
        }
        return next;
    }
}
