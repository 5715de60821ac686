package org.muster.command.imports.table;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.command.imports.sheet.DateOrder;

/**
 * What the user has said about a file, over what its headings suggest. Whatever is null or absent is worked out.
 *
 * @param header the line of the headings, or 0 where there are none
 * @param columns by a column's number from 1, the spelling of its field, or nothing for a column that is not to be used
 */
public record Choices(
        @Nullable String sheet,
        @Nullable Integer header,
        Map<Integer, String> columns,
        @Nullable DateOrder dateOrder) {
    public static final Choices NONE = new Choices(null, null, Map.of(), null);
}
