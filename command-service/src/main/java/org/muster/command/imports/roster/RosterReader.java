package org.muster.command.imports.roster;

import org.muster.command.imports.DecodedText;
import org.muster.command.imports.FileFault;
import org.muster.command.imports.FileKind;
import org.muster.command.imports.ImportLimits;
import org.muster.command.imports.Problems;
import org.muster.command.imports.RowFault;
import org.muster.command.imports.sheet.DateOrder;
import org.muster.command.imports.sheet.DelimitedText;
import org.muster.domain.form.Form;
import org.muster.domain.input.Limits;

/** Reads a roster from a file of any kind that it knows, or refuses the file and says why. */
public record RosterReader(ImportLimits fileLimits, Limits limits) {
    /** The incident's form settles dates that could be day-first or month-first. */
    public RosterFile read(byte[] file, Form form) {
        fileLimits.checkBytes(file.length);
        FileKind.bySignature(file).ifPresent(kind -> {
            throw FileFault.UNSUPPORTED_FILE.refuse(kind);
        });
        DecodedText decoded = DecodedText.of(file);
        String encoding = decoded.encoding().name();
        FileKind kind = FileKind.ofText(decoded.text());
        return switch (kind) {
            case XML -> new IrocExport(this).read(decoded.text(), encoding);
            case CSV ->
                new RosterSheet(this, DateOrder.usualOn(form))
                        .read(DelimitedText.of(decoded.text(), RosterSheet::headerScore), "csv", encoding);
            default -> throw FileFault.UNSUPPORTED_FILE.refuse(kind);
        };
    }

    /** The text if a cell of the roster can hold it, and otherwise nothing and a problem. */
    String fitted(int line, String heading, String text, Problems problems) {
        if (text.length() <= limits.shortField()) {
            return text;
        }
        problems.add(line, RowFault.CELL_TOO_LONG, heading, limits.shortField());
        return "";
    }
}
