package org.muster.query.spreadsheet;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;

/** CSV that Excel opens by a double click: UTF-8 with a mark, and the separator of the language's region. */
final class CsvFile {
    /** Quotes do not stop a formula; an apostrophe does. One that was already there gets another, so an import can take one off. */
    private static final Pattern FORMULA = Pattern.compile("['\\s]*+[=+@-]");

    private CsvFile() {}

    static void write(Spreadsheet table, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        text.write('\uFEFF');
        // Every cell is quoted, so that no spaces are lost at its ends.
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(table.language() == Language.PT_BR ? ';' : ',')
                .setQuoteMode(QuoteMode.ALL)
                .get();
        format.printRecord(
                text,
                table.headings().stream()
                        .map(heading -> guarded(heading.text()))
                        .toArray());
        for (List<String> row : table.rows()) {
            format.printRecord(text, row.stream().map(CsvFile::guarded).toArray());
        }
        text.flush();
    }

    private static String guarded(String cell) {
        return FORMULA.matcher(cell).lookingAt() ? "'" + cell : cell;
    }
}
