package org.muster.command.imports.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a file was read, for its report. The placement is null for a file that is not a table. */
public record Reading(
        String format,
        String encoding,
        List<Heading> columns,
        @Nullable Placement table) {
    /**
     * How one column was understood.
     *
     * @param number its place in the sheet, from 1
     * @param field what it was read as, or null if it was not used
     * @param column where that ends up, which differs for a field such as the length of an assignment
     * @param example the first value under it
     */
    public record Heading(
            int number,
            String heading,
            @Nullable String field,
            @Nullable String column,
            String example) {}

    /** Where the table was found, and where else it could be. A header of 0 is none. */
    public record Placement(String sheet, List<String> sheets, int header, List<FirstLine> firstLines) {}

    public record FirstLine(int line, String text) {}
}
