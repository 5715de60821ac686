package org.muster.query.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.Content;
import org.muster.domain.content.Field;
import org.muster.domain.content.Location;
import org.muster.domain.content.LongText;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.period.Period;
import org.muster.domain.table.CellKind;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** What is searched, in the order in which it is read. */
final class Passages {

    private final List<Passage> all = new ArrayList<>();
    private @Nullable String list;
    private @Nullable Location location;

    private Passages() {}

    /** Its objectives, and the working copies and comments of its lists that are not withdrawn. */
    static List<Passage> of(Period period) {
        Passages passages = new Passages();
        passages.add(null, Map.of("objectives", period.objectives()));
        period.activeLists().stream()
                .sorted(Comparator.comparing(list -> Location.of(list.content())))
                .forEach(passages::addList);
        return passages.all;
    }

    /** Rows that belong to the incident as a whole, each under its id. */
    static List<Passage> of(String table, Collection<Row> rows, List<Column> columns) {
        Passages passages = new Passages();
        rows.forEach(row -> passages.add(null, cells(table, row, columns, column -> true)));
        return passages.all;
    }

    private void addList(AssignmentList found) {
        Content content = found.content();
        list = found.id();
        location = Location.of(content);
        add(null, fields(content, Field.LOCATION));
        addTable(content, Table.PERSONNEL);
        content.rows(Table.RESOURCES).forEach(row -> addResource(content, row));
        LongText.BLOCKS.forEach(text -> add(null, Map.of(text.toString(), content.get(text))));
        addTable(content, Table.PARAGRAPHS);
        addTable(content, Table.COMMUNICATIONS);
        add(null, fields(content, List.of(Field.PREPARER_NAME, Field.PREPARER_TITLE)));
        found.comments()
                .all()
                .forEach(comment -> comment.remarks()
                        .forEach(
                                remark -> add(null, Map.of("comments/" + comment.comment() + "/text", remark.text()))));
    }

    private void addTable(Content content, Table table) {
        content.rows(table).forEach(row -> add(null, cells(table, row, column -> true)));
    }

    private void addResource(Content content, Row assigned) {
        add(null, cells(Table.RESOURCES, assigned, column -> !column.isOnAttachment()));
        if (assigned.isTicked(Column.ATTACHMENT)) {
            Hit.Attachment sheet = new Hit.Attachment(assigned.id(), assigned.get(Column.IDENTIFIER));
            add(sheet, cells(Table.RESOURCES, assigned, Column::isOnAttachment));
            content.suppliesOf(assigned.id()).forEach(line -> add(sheet, cells(Table.SUPPLIES, line, column -> true)));
        }
    }

    private void add(Hit.@Nullable Attachment attachment, Map<String, String> parts) {
        Map<String, String> filled = new LinkedHashMap<>(parts);
        filled.values().removeIf(String::isEmpty);
        if (!filled.isEmpty()) {
            Spot spot = new Spot(list, location, attachment, List.copyOf(filled.keySet()));
            all.add(new Passage(spot, Folding.composed(String.join(String.valueOf(Passage.BETWEEN), filled.values()))));
        }
    }

    private static Map<String, String> fields(Content content, List<Field> fields) {
        Map<String, String> parts = new LinkedHashMap<>();
        fields.forEach(field -> parts.put(field.toString(), content.get(field)));
        return parts;
    }

    private static Map<String, String> cells(Table table, Row row, Predicate<Column> wanted) {
        return cells(table.toString(), row, table.columns(), wanted);
    }

    private static Map<String, String> cells(String table, Row row, List<Column> columns, Predicate<Column> wanted) {
        Map<String, String> parts = new LinkedHashMap<>();
        for (Column column : columns) {
            if (!row.get(column).isEmpty() && isWritten(column) && wanted.test(column)) {
                parts.put(table + "/" + row.id() + "/" + column, row.get(column));
            }
        }
        return parts;
    }

    private static boolean isWritten(Column column) {
        return !column.isLink() && (column.kind() == CellKind.TEXT || column.kind() == CellKind.LONG_TEXT);
    }
}
