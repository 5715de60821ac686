package org.muster.query.reading;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** Rows as the API shows them: every column present, and counts, ticks and days with their JSON types. */
public final class Rows {
    private Rows() {}

    public static Map<String, @Nullable Object> view(String idName, Row row, List<Column> columns) {
        Map<String, @Nullable Object> view = new LinkedHashMap<>();
        view.put(idName, row.id());
        columns.forEach(column -> view.put(column.toString(), typed(row, column)));
        return view;
    }

    static List<Map<String, @Nullable Object>> view(Table table, List<Row> rows) {
        return rows.stream().map(row -> view("row", row, table.columns())).toList();
    }

    private static @Nullable Object typed(Row row, Column column) {
        String text = row.get(column);
        return switch (column.kind()) {
            case TEXT, LONG_TEXT, CHOICE -> text;
            case TICK -> row.isTicked(column);
            case COUNT -> text.isEmpty() ? null : Integer.valueOf(text);
            case DAY -> text.isEmpty() ? null : text;
        };
    }
}
