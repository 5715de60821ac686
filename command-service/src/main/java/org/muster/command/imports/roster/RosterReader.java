package org.muster.command.imports.roster;

import org.muster.command.imports.FileKind;
import org.muster.command.imports.Upload;
import org.muster.command.imports.sheet.DateOrder;
import org.muster.command.imports.table.Choices;
import org.muster.domain.form.Form;
import org.muster.domain.input.Limits;

/** Reads a roster from a file of any kind that it knows, or refuses the file and says why. */
public record RosterReader(Limits limits) {
    /** The incident's form settles dates that could be day-first or month-first. */
    public RosterFile read(Upload upload, Choices choices, Form form) {
        return upload.kind() == FileKind.XML
                ? new IrocExport(upload, limits).read()
                : new RosterSheet(upload, choices, DateOrder.usualOn(form)).read(limits);
    }
}
