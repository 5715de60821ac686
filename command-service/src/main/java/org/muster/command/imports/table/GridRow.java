package org.muster.command.imports.table;

import java.util.Map;
import org.muster.command.imports.sheet.Line;
import org.muster.domain.input.PlainText;

/** One row of a table. Its cells are tidy and within their limits, and empty ones are absent. Those that could not be read are kept apart. */
public record GridRow<F>(int line, Map<F, String> cells, Map<F, String> lost, Line source) {
    public String get(F field) {
        return cells.getOrDefault(field, "");
    }

    /** What the cell holds, even if that could not be read. */
    public String written(F field) {
        return lost.getOrDefault(field, get(field));
    }

    /** Whether every other cell is empty, even in the columns that are not used. */
    public boolean hasOnly(F field) {
        return cells.containsKey(field)
                && source.cells().stream()
                                .filter(cell -> !PlainText.isBlank(cell))
                                .count()
                        == 1;
    }
}
