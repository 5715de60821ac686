package org.muster.query.spreadsheet;

import java.util.List;
import org.muster.domain.table.CellKind;

/** A table to hand out. Its rows are gone through once, so they may be made as they are asked for. */
public record Spreadsheet(String name, Language language, List<Heading> headings, Iterable<List<String>> rows) {
    /**
     * A column's heading. In a workbook, a count's cells are numbers and a day's (2026-07-14) are dates; all else is text.
     *
     * @param width in characters
     * @param choices what a workbook offers in the column's cells, if anything
     */
    public record Heading(String text, CellKind kind, int width, List<String> choices) {
        public Heading(String text, CellKind kind, int width) {
            this(text, kind, width, List.of());
        }

        public static Heading of(String text) {
            return new Heading(text, CellKind.TEXT, 24);
        }
    }
}
