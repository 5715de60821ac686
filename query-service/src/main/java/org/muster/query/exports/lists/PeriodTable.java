package org.muster.query.exports.lists;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.stream.Stream;
import org.muster.domain.content.Content;
import org.muster.domain.content.Field;
import org.muster.domain.content.LongText;
import org.muster.domain.list.Status;
import org.muster.domain.list.importing.Place;
import org.muster.domain.table.CellKind;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;
import org.muster.query.reading.Lists;
import org.muster.query.reading.Shown;
import org.muster.query.spreadsheet.Language;
import org.muster.query.spreadsheet.Spreadsheet;

/**
 * A period's lists as a table with a row for each resource, under headings that an import knows. Block 3 is on every
 * row, so that a filter works. The other blocks start on a list's first row, and take as many rows as they need.
 */
public final class PeriodTable {
    private static final List<String> USUAL = List.of(
            "branch",
            "division",
            "group",
            "stagingArea",
            "resources.identifier",
            "resources.requestNumber",
            "resources.leader",
            "resources.persons",
            "resources.contact",
            "resources.notes",
            "workAssignment",
            "specialInstructions",
            "chief.name",
            "chief.contact",
            "director.name",
            "director.contact",
            "supervisor.name",
            "supervisor.contact",
            "communications.name",
            "communications.function",
            "communications.primary",
            "communications.secondary",
            "communications.emergency");
    private static final String LIST = "list";

    /** Every column that there can be, the usual ones first. */
    private static final Map<String, CellKind> COLUMNS = columns();

    private final ResourceBundle words;
    private final List<Map<String, String>> rows = new ArrayList<>();

    private PeriodTable(Language language) {
        this.words = language.words(PeriodTable.class);
    }

    /** Withdrawn lists are left out, and so are unusual columns that nothing fills. */
    public static Spreadsheet of(Lists.Plan plan, Language language) {
        PeriodTable table = new PeriodTable(language);
        List<Shown> lists = plan.lists().stream()
                .filter(shown -> shown.status() != Status.WITHDRAWN)
                .toList();
        List<Place> places =
                lists.stream().map(shown -> Place.of(shown.content())).toList();
        for (Shown shown : lists) {
            Place place = Place.of(shown.content());
            boolean needsId = place.isNowhere() || Collections.frequency(places, place) > 1;
            table.add(shown.content(), needsId ? shown.list().id() : "");
        }
        return table.spreadsheet(language);
    }

    private Spreadsheet spreadsheet(Language language) {
        List<String> shown = COLUMNS.keySet().stream()
                .filter(key -> USUAL.contains(key)
                        || rows.stream()
                                .anyMatch(row -> !row.getOrDefault(key, "").isEmpty()))
                .toList();
        return new Spreadsheet(
                words.getString("lists"),
                language,
                shown.stream().map(this::heading).toList(),
                rows.stream()
                        .map(row -> shown.stream()
                                .map(key -> row.getOrDefault(key, ""))
                                .toList())
                        .toList());
    }

    private Spreadsheet.Heading heading(String key) {
        CellKind kind = requireNonNull(COLUMNS.get(key));
        int width = switch (kind) {
            case LONG_TEXT -> 60;
            case COUNT, DAY, TICK -> 14;
            case TEXT, CHOICE -> key.contains(".") ? 24 : 14;
        };
        return new Spreadsheet.Heading(
                words.getString(key), kind, width, kind == CellKind.TICK ? List.of(words.getString("yes")) : List.of());
    }

    private void add(Content content, String id) {
        int top = rows.size();
        content.fields().forEach((field, value) -> row(top).put(field.toString(), value));
        content.texts().forEach((text, value) -> row(top).put(text.toString(), value));
        row(top).put(LIST, id);
        int next = top;
        for (Row resource : content.rows(Table.RESOURCES)) {
            List<Row> supplies = content.suppliesOf(resource.id());
            fill(next, Table.RESOURCES.toString(), List.of(resource));
            fill(next, Table.SUPPLIES.toString(), supplies);
            next += Math.max(1, supplies.size());
        }
        Column.POST.choices().forEach(post -> fill(top, post, content.holdersOf(post)));
        Stream.of(Table.COMMUNICATIONS, Table.PARAGRAPHS)
                .forEach(table -> fill(top, table.toString(), content.rows(table)));
        for (Map<String, String> row : rows.subList(top, rows.size())) {
            Field.LOCATION.forEach(field -> row.put(field.toString(), content.get(field)));
            row.put(LIST, id);
        }
    }

    private void fill(int from, String block, List<Row> lines) {
        for (int i = 0; i < lines.size(); i++) {
            Map<String, String> row = row(from + i);
            lines.get(i)
                    .cells()
                    .forEach((column, value) -> row.put(
                            block + "." + column, column.kind() == CellKind.TICK ? words.getString("yes") : value));
        }
    }

    private Map<String, String> row(int index) {
        while (rows.size() <= index) {
            rows.add(new HashMap<>());
        }
        return rows.get(index);
    }

    private static Map<String, CellKind> columns() {
        Map<String, CellKind> columns = new LinkedHashMap<>();
        USUAL.forEach(key -> columns.put(key, CellKind.TEXT));
        LongText.BLOCKS.forEach(text -> columns.put(text.toString(), CellKind.LONG_TEXT));
        Stream.of(Table.RESOURCES, Table.COMMUNICATIONS, Table.SUPPLIES, Table.PARAGRAPHS)
                .forEach(table -> table.columns().stream()
                        .filter(column -> !column.isLink())
                        .forEach(column -> columns.put(table + "." + column, column.kind())));
        Stream.of(Field.values()).forEach(field -> columns.put(field.toString(), CellKind.TEXT));
        columns.put(LIST, CellKind.TEXT);
        return Collections.unmodifiableMap(columns);
    }
}
