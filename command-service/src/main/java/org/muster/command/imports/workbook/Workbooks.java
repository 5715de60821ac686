package org.muster.command.imports.workbook;

import java.util.List;
import java.util.concurrent.Callable;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.muster.command.imports.FileFault;
import org.muster.command.imports.FileKind;
import org.muster.command.imports.Upload;
import org.muster.command.imports.sheet.Sheet;
import org.muster.domain.refusal.Refused;
import org.xml.sax.SAXParseException;

/** Opens a workbook as sheets. Hidden sheets are left out: they hold a form's look-up tables. */
public final class Workbooks {
    private static final int MOST_SHEETS = 100;

    private Workbooks() {}

    public static List<Sheet> sheetsOf(Upload upload) {
        Book book = reading(upload, () -> upload.kind() == FileKind.XLSX ? new XlsxBook(upload) : new XlsBook(upload));
        if (book.tabs().size() > MOST_SHEETS) {
            throw FileFault.TOO_MANY_SHEETS.refuse(MOST_SHEETS);
        }
        return book.tabs().stream()
                .<Sheet>map(tab -> new BookSheet(upload, tab))
                .toList();
    }

    /** POI tells of a damaged file with exceptions of every type, checked and not. */
    static <T> T reading(Upload upload, Callable<T> step) {
        try {
            return step.call();
        } catch (Exception fault) {
            throw refusalOf(fault, upload.kind());
        }
    }

    private static Refused refusalOf(Exception fault, FileKind kind) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof Refused refused) {
                return refused;
            }
            if (cause instanceof EncryptedDocumentException) {
                return FileFault.PASSWORD_PROTECTED.refuse();
            }
            if (cause instanceof OldFileFormatException) {
                return FileFault.UNSUPPORTED_FILE.refuse("Excel 95");
            }
            if (cause instanceof SAXParseException
                    && String.valueOf(cause.getMessage()).contains("DOCTYPE")) {
                return FileFault.XML_WITH_DOCTYPE.refuse();
            }
        }
        return FileFault.DAMAGED_FILE.refuse(kind);
    }
}
