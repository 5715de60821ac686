package org.muster.query.spreadsheet;

import java.io.IOException;
import java.io.OutputStream;
import org.muster.domain.naming.Spelling;

/** The kinds of file that a table is handed out as. Each is spelt as its extension. */
public enum SpreadsheetFormat {
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    CSV("text/csv;charset=UTF-8");

    private final String mediaType;

    SpreadsheetFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    public String mediaType() {
        return mediaType;
    }

    /** Holds only a few rows in memory at a time, and leaves the stream open. */
    public void write(Spreadsheet table, OutputStream out) throws IOException {
        if (this == CSV) {
            CsvFile.write(table, out);
        } else {
            XlsxFile.write(table, out);
        }
    }

    @Override
    public String toString() {
        return Spelling.camel(name());
    }
}
