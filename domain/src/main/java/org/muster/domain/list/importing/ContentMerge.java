package org.muster.domain.list.importing;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.muster.domain.content.Content;
import org.muster.domain.content.Field;
import org.muster.domain.content.LongText;
import org.muster.domain.content.WorkingCopy;
import org.muster.domain.input.Ids;
import org.muster.domain.input.PlainText;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** Writes a file's list over a period's. What the file fills replaces, what it leaves empty stays, and no row goes. */
final class ContentMerge {
    private final WorkingCopy copy;
    private final FiledList filed;
    private final RosterLinks roster;

    /** By the ids of the file's rows of block 5, those that they have on the list. */
    private final Map<String, String> owners = new HashMap<>();

    ContentMerge(WorkingCopy copy, FiledList filed, RosterLinks roster) {
        this.copy = copy;
        this.filed = filed;
        this.roster = roster;
    }

    Content merged() {
        Content content = copy.content();
        for (Field field : Field.values()) {
            // Block 3 is how the list was found, so it keeps its own spelling.
            if (!Field.LOCATION.contains(field) || content.get(field).isBlank()) {
                content = content.with(
                        field, newer(content.get(field), filed.content().get(field)));
            }
        }
        for (LongText text : LongText.BLOCKS) {
            content =
                    content.with(text, newer(content.get(text), filed.content().get(text)));
        }
        for (Table table : Table.values()) {
            content = content.with(table, rows(table));
        }
        return content;
    }

    /** To be asked after the merge. */
    List<Row> left() {
        return copy.content().rows(Table.RESOURCES).stream()
                .filter(row -> !owners.containsValue(row.id()) && !row.cells().isEmpty())
                .toList();
    }

    private List<Row> rows(Table table) {
        List<Row> incoming = filed.content().rows(table).stream()
                .map(row -> table == Table.SUPPLIES
                        ? row.with(Column.OWNER, owners.getOrDefault(row.get(Column.OWNER), ""))
                        : row)
                .toList();
        Map<String, Row> partners =
                Partners.of(copy.content().rows(table), incoming, Likeness.in(table, filed.continues()));
        Map<String, Row> rows = new LinkedHashMap<>();
        copy.content().rows(table).forEach(row -> rows.put(row.id(), row));
        for (Row row : incoming) {
            Row partner = partners.get(row.id());
            Row merged = partner == null
                    ? added(
                            table,
                            row,
                            Ids.free("row" + (rows.size() + 1), id -> rows.containsKey(id) || copy.knows(table, id)))
                    : overwritten(table, partner, row);
            rows.put(merged.id(), merged);
            if (table == Table.RESOURCES) {
                owners.put(row.id(), merged.id());
            }
        }
        return List.copyOf(rows.values());
    }

    private Row added(Table table, Row row, String id) {
        Row added = new Row(id, row.cells());
        return table == Table.RESOURCES ? added.with(Column.RESOURCE, roster.entryOf(row)) : added;
    }

    private static Row overwritten(Table table, Row own, Row row) {
        // A number must not stay under the name of another person.
        boolean replaced = table == Table.PERSONNEL && !row.isBlank(Column.NAME) && !own.readsLike(row, Column.NAME);
        Row merged = replaced ? own.with(Column.CONTACT, "") : own;
        for (Column column : row.cells().keySet()) {
            merged = merged.with(column, newer(merged.get(column), row.get(column)));
        }
        return merged;
    }

    private static String newer(String own, String filed) {
        return PlainText.isBlank(filed) || PlainText.readAlike(own, filed) ? own : filed;
    }
}
