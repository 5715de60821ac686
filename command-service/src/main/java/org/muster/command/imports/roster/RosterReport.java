package org.muster.command.imports.roster;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.command.imports.Problem;
import org.muster.command.imports.sheet.DateOrder;
import org.muster.command.imports.table.Reading;
import org.muster.domain.matching.Merged;
import org.muster.domain.roster.Roster;
import org.muster.domain.table.Column;

/** The answer to an import. The position is null on a preview, and when nothing changed. */
public record RosterReport(
        String format,
        String encoding,
        List<Map<String, @Nullable Object>> resources,
        List<Reading.Heading> columns,
        Reading.@Nullable Placement table,
        List<Problem> problems,
        @Nullable DateOrder dateOrder,
        @Nullable Long position) {

    public RosterReport committedAt(long last) {
        return new RosterReport(format, encoding, resources, columns, table, problems, dateOrder, last);
    }

    /** The entry as the roster's own route gives it, with where it came from and what happens to it. */
    static Map<String, @Nullable Object> resource(Listing source, Merged merged) {
        Map<String, @Nullable Object> resource = new LinkedHashMap<>();
        resource.put("resource", merged.entry().id());
        Roster.COLUMNS.forEach(column ->
                resource.put(column.toString(), value(column, merged.entry().get(column))));
        resource.put("line", source.line());
        resource.put("members", source.members());
        resource.put("outcome", merged.outcome());
        resource.put("changes", merged.changes(Roster.COLUMNS));
        return resource;
    }

    private static @Nullable Object value(Column column, String cell) {
        return switch (column.kind()) {
            case COUNT -> cell.isEmpty() ? null : Integer.valueOf(cell);
            case DAY -> cell.isEmpty() ? null : cell;
            default -> cell;
        };
    }
}
