package org.muster.domain.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.muster.domain.input.PlainText;

/** A row with a stable id. Empty cells are left out, so two rows that read alike are equal. */
public record Row(String id, Map<Column, String> cells) {
    private static final List<Column> NAMING =
            List.of(Column.IDENTIFIER, Column.NAME, Column.TITLE, Column.FUNCTION, Column.DESCRIPTION);

    public Row {
        cells = Cells.filled(cells);
    }

    public String get(Column column) {
        return cells.getOrDefault(column, "");
    }

    public boolean isTicked(Column column) {
        return cells.containsKey(column);
    }

    /** The head count, which is unknown rather than 0 when nobody gave one. */
    public OptionalInt persons() {
        String count = get(Column.PERSONS);
        return count.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(count));
    }

    /** What people call the row, in whichever table, or nothing if no cell names it. */
    public String label() {
        return NAMING.stream()
                .map(this::get)
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("");
    }

    public Row with(Column column, String value) {
        return new Row(id, Cells.with(cells, column, value));
    }

    public Row with(Map<Column, String> changed) {
        Map<Column, String> all = new HashMap<>(cells);
        all.putAll(changed);
        return new Row(id, all);
    }

    /** Whether nothing would show on paper in any of these columns. */
    public boolean isBlank(Column... columns) {
        return Arrays.stream(columns).map(this::get).allMatch(PlainText::isBlank);
    }

    /** Whether a cell is the same in both, whatever its case and spacing. */
    public boolean readsLike(Row other, Column column) {
        return PlainText.folded(get(column)).equals(PlainText.folded(other.get(column)));
    }
}
