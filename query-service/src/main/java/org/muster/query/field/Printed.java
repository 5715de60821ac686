package org.muster.query.field;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.muster.domain.content.Content;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** A list's content less what it keeps but does not print, which nobody approved: a 204a that is not ticked, and links. */
final class Printed {

    private Printed() {}

    static Content of(Content content) {
        Set<String> attached = content.rows(Table.RESOURCES).stream()
                .filter(row -> row.isTicked(Column.ATTACHMENT))
                .map(Row::id)
                .collect(Collectors.toSet());
        return content.withRows((table, rows) -> rows.stream()
                .filter(row -> table != Table.SUPPLIES || attached.contains(row.get(Column.OWNER)))
                .map(Printed::of)
                .toList());
    }

    private static Row of(Row row) {
        Map<Column, String> cells = new EnumMap<>(Column.class);
        cells.putAll(row.cells());
        cells.keySet().removeIf(column -> column.isLink() && column != Column.OWNER);
        if (!row.isTicked(Column.ATTACHMENT)) {
            cells.keySet().removeIf(Column::isOnAttachment);
        }
        return new Row(row.id(), cells);
    }
}
