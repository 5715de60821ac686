package org.muster.app.exports;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.app.messages.Downloads;
import org.muster.app.messages.Parameters;
import org.muster.domain.form.Form;
import org.muster.query.spreadsheet.Language;
import org.muster.query.spreadsheet.Spreadsheet;
import org.muster.query.spreadsheet.SpreadsheetFormat;

/** What the address of a spreadsheet can ask for. */
public record SpreadsheetQuery(
        @Nullable String format,
        @Nullable String language,
        @Nullable Boolean template) {
    public Language languageOr(Form form) {
        return language == null
                ? Language.of(form)
                : Parameters.choice("language", language, List.of(Language.values()));
    }

    /** Answers with the table as a download. The name is made of ids, and has no extension. */
    public void send(Spreadsheet table, String name, HttpServletResponse response) throws IOException {
        SpreadsheetFormat kind = format == null
                ? SpreadsheetFormat.XLSX
                : Parameters.choice("format", format, List.of(SpreadsheetFormat.values()));
        boolean empty = Boolean.TRUE.equals(template);
        String file = name + (empty ? "-template." : ".") + kind;

        kind.write(
                empty ? new Spreadsheet(table.name(), table.language(), table.headings(), List.of()) : table,
                Downloads.streamed(file, kind.mediaType(), response));
    }
}
