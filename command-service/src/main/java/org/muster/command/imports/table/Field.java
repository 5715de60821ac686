package org.muster.command.imports.table;

import org.jspecify.annotations.Nullable;
import org.muster.command.imports.Wording;
import org.muster.domain.input.Limits;
import org.muster.domain.naming.Spelling;

/** What a column of a sheet can be. Each importer has an enum of these. */
public interface Field {
    String name();

    /** As a report and a request spell it. */
    default String spelling() {
        return Spelling.camel(name());
    }

    /** The column of Muster's that this field ends up in, if any. */
    default @Nullable String column() {
        return spelling();
    }

    /** A cell as this field keeps it: unless overridden, on one line with single spaces. */
    default String tidy(String cell) {
        return Wording.tidy(cell);
    }

    /** The most characters in a cell. */
    default int longest(Limits limits) {
        return limits.shortField();
    }
}
