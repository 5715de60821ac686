package org.muster.command.imports.lists;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.muster.command.imports.Problems;
import org.muster.command.imports.RowFault;
import org.muster.domain.content.Content;
import org.muster.domain.content.Field;
import org.muster.domain.content.LongText;
import org.muster.domain.input.PlainText;
import org.muster.domain.table.Cells;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** Gathers one list from its rows. A row may hold a resource, a person of block 4 and a line of block 8 side by side. */
final class ListRows {
    private static final List<Post> POSTS = List.of(
            new Post("chief", ListField.CHIEF, ListField.CHIEF_CONTACT),
            new Post("director", ListField.DIRECTOR, ListField.DIRECTOR_CONTACT),
            new Post("supervisor", ListField.SUPERVISOR, ListField.SUPERVISOR_CONTACT));

    private record Post(String post, ListField name, ListField contact) {}

    private final Problems problems;
    private final Map<Field, String> fields = new EnumMap<>(Field.class);
    private final Map<LongText, Set<String>> texts = new EnumMap<>(LongText.class);
    private final List<Row> resources = new ArrayList<>();
    private final List<Map<Column, String>> supplies = new ArrayList<>();

    /** Sets, since many sheets repeat on every row what holds for the whole list. */
    private final Map<Table, Set<Map<Column, String>>> others = new EnumMap<>(Table.class);

    ListRows(Problems problems) {
        this.problems = problems;
    }

    void add(int line, Map<ListField, String> row) {
        for (Field field : Field.values()) {
            given(row, field).ifPresent(value -> {
                String first = fields.computeIfAbsent(field, absent -> value);
                if (!PlainText.folded(first).equals(PlainText.folded(value))) {
                    problems.add(line, RowFault.SECOND_VALUE, value, first);
                }
            });
        }
        for (LongText text : LongText.BLOCKS) {
            given(row, text)
                    .ifPresent(value -> texts.computeIfAbsent(text, absent -> new LinkedHashSet<>())
                            .add(value));
        }
        for (Post post : POSTS) {
            if (row.containsKey(post.name()) || row.containsKey(post.contact())) {
                addOnce(
                        Table.PERSONNEL,
                        Map.of(
                                Column.POST, post.post(),
                                Column.NAME, row.getOrDefault(post.name(), ""),
                                Column.CONTACT, row.getOrDefault(post.contact(), "")));
            }
        }
        addOnce(Table.COMMUNICATIONS, ListField.cellsOf(Table.COMMUNICATIONS, row));
        addOnce(Table.PARAGRAPHS, ListField.cellsOf(Table.PARAGRAPHS, row));
        addResource(ListField.cellsOf(Table.RESOURCES, row));
        addSupply(line, ListField.cellsOf(Table.SUPPLIES, row));
    }

    Content content() {
        Map<LongText, String> joined = new EnumMap<>(LongText.class);
        texts.forEach((text, parts) -> joined.put(text, String.join("\n", parts)));
        Map<Table, List<Row>> tables =
                new EnumMap<>(Map.of(Table.RESOURCES, resources, Table.SUPPLIES, numbered(supplies)));
        others.forEach((table, rows) -> tables.put(table, numbered(rows)));
        return new Content(fields, joined, tables);
    }

    private static Optional<String> given(Map<ListField, String> row, Enum<?> namesake) {
        return Optional.ofNullable(row.get(ListField.valueOf(namesake.name())));
    }

    private void addOnce(Table table, Map<Column, String> cells) {
        if (!cells.isEmpty()) {
            others.computeIfAbsent(table, absent -> new LinkedHashSet<>()).add(cells);
        }
    }

    private void addResource(Map<Column, String> cells) {
        // Some programs leave a head count in every blank row.
        if (!Set.of(Column.PERSONS).containsAll(cells.keySet())) {
            resources.add(new Row(Integer.toString(resources.size()), cells));
        }
    }

    /** It belongs to the resource on its row, or else to the one above. */
    private void addSupply(int line, Map<Column, String> cells) {
        if (!cells.isEmpty() && resources.isEmpty()) {
            problems.add(line, RowFault.SUPPLY_WITHOUT_RESOURCE, String.join(" ", cells.values()));
        } else if (!cells.isEmpty()) {
            supplies.add(Cells.with(
                    cells, Column.OWNER, resources.get(resources.size() - 1).id()));
        }
    }

    private static List<Row> numbered(Collection<Map<Column, String>> cells) {
        List<Row> rows = new ArrayList<>();
        cells.forEach(row -> rows.add(new Row(Integer.toString(rows.size()), row)));
        return rows;
    }
}
