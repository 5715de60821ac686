package org.muster.domain.content;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.domain.input.PlainText;
import org.muster.domain.refusal.Reason;
import org.muster.domain.table.Cells;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** All that people write on a list. Whatever is empty is left out, so two lists that read alike are equal. */
public record Content(Map<Field, String> fields, Map<LongText, String> texts, Map<Table, List<Row>> tables) {
    public Content {
        fields = Cells.filled(fields);
        texts = Cells.filled(texts);
        Map<Table, List<Row>> filled = new EnumMap<>(Table.class);
        tables.forEach((table, rows) -> {
            if (!rows.isEmpty()) {
                filled.put(table, List.copyOf(rows));
            }
        });
        tables = Collections.unmodifiableMap(filled);
    }

    /** An empty form. Block 4's printed lines exist from the start, so two people typing in one meet in the same cell. */
    public static Content blank() {
        List<Row> posts = Column.POST.choices().stream()
                .map(post -> new Row(post, Map.of(Column.POST, post)))
                .toList();
        return new Content(Map.of(), Map.of(), Map.of(Table.PERSONNEL, posts));
    }

    public String get(Field field) {
        return fields.getOrDefault(field, "");
    }

    public String get(LongText text) {
        return texts.getOrDefault(text, "");
    }

    /** One of the list's own texts or, with a row of block 5, one of that row's 204a. */
    public String get(LongText text, @Nullable String row) {
        return row == null ? get(text) : row(Table.RESOURCES, row).get(text.column());
    }

    /** The lines of equipment and supplies on a row's 204a. They stay in the table when their row leaves the list. */
    public List<Row> suppliesOf(String row) {
        return rows(Table.SUPPLIES).stream()
                .filter(line -> line.get(Column.OWNER).equals(row))
                .toList();
    }

    /** The people that block 4 names for a post. */
    public List<Row> holdersOf(String post) {
        return rows(Table.PERSONNEL).stream()
                .filter(row -> row.get(Column.POST).equals(post) && !row.isBlank(Column.NAME, Column.CONTACT))
                .toList();
    }

    /** A paragraph's title as it leads into its text. */
    public static String leadOf(Row paragraph) {
        String title = paragraph.get(Column.TITLE).strip();
        return title.isEmpty() || ":.!?".contains(title.substring(title.length() - 1)) ? title : title + ":";
    }

    /** All of block 7 as one text: the list's own, then its shared paragraphs. */
    public String instructions() {
        Stream<String> shared =
                rows(Table.PARAGRAPHS).stream().map(row -> (leadOf(row) + " " + row.get(Column.TEXT)).strip());
        return Stream.concat(Stream.of(get(LongText.SPECIAL_INSTRUCTIONS).stripTrailing()), shared)
                .filter(text -> !PlainText.isBlank(text))
                .collect(Collectors.joining("\n"));
    }

    public List<Row> rows(Table table) {
        return tables.getOrDefault(table, List.of());
    }

    public Optional<Row> findRow(Table table, String id) {
        for (Row row : rows(table)) {
            if (row.id().equals(id)) {
                return Optional.of(row);
            }
        }
        return Optional.empty();
    }

    public Row row(Table table, String id) {
        return findRow(table, id).orElseThrow(() -> Reason.NO_SUCH_ROW.refuse(id));
    }

    /** The id of the row that follows this one, or null for the last. */
    public @Nullable String rowAfter(Table table, String id) {
        List<Row> rows = rows(table);
        int next = rows.indexOf(row(table, id)) + 1;
        return next < rows.size() ? rows.get(next).id() : null;
    }

    /** The same fields and texts, with other rows in each table. */
    public Content withRows(BiFunction<Table, List<Row>, List<Row>> change) {
        Map<Table, List<Row>> changed = new EnumMap<>(Table.class);
        tables.forEach((table, rows) -> changed.put(table, change.apply(table, rows)));
        return new Content(fields, texts, changed);
    }

    public Content with(Field field, String value) {
        return new Content(Cells.with(fields, field, value), texts, tables);
    }

    public Content with(LongText text, String value) {
        return new Content(fields, Cells.with(texts, text, value), tables);
    }

    public Content with(Table table, List<Row> rows) {
        return new Content(fields, texts, Cells.with(tables, table, rows));
    }

    Content with(LongText text, @Nullable String row, String value) {
        return row == null ? with(text, value) : with(Table.RESOURCES, row, text.column(), value);
    }

    Content with(Table table, String row, Column column, String value) {
        List<Row> rows = new ArrayList<>(rows(table));
        rows.replaceAll(each -> each.id().equals(row) ? each.with(column, value) : each);
        return with(table, rows);
    }

    /** Puts the row before another, or last, taking it from wherever it was. */
    Content placing(Table table, Row row, @Nullable String before) {
        List<Row> rows = new ArrayList<>(without(table, row.id()).rows(table));
        rows.add(before == null ? rows.size() : rows.indexOf(row(table, before)), row);
        return with(table, rows);
    }

    Content without(Table table, String id) {
        List<Row> rows = new ArrayList<>(rows(table));
        rows.removeIf(row -> row.id().equals(id));
        return with(table, rows);
    }
}
