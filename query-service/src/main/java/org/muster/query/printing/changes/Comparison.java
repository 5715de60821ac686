package org.muster.query.printing.changes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.muster.domain.content.Content;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;
import org.muster.query.printing.type.Style;
import org.muster.query.printing.type.Text;

/** A list's content beside that of the revision before. Where there is none, both are the same, and nothing is marked. */
public record Comparison(Content before, Content now) {
    public Text text(Function<Content, String> wording, Style style) {
        return Redline.of(
                wording.apply(before).stripTrailing(), wording.apply(now).stripTrailing(), style);
    }

    /** The chosen rows in their order, with each removed one behind the row that it used to follow. */
    public List<Entry> entries(Table table, Predicate<Row> chosen) {
        List<Row> rows = now.rows(table).stream().filter(chosen).toList();
        Set<String> remaining = rows.stream().map(Row::id).collect(Collectors.toSet());
        Map<String, Row> old = new HashMap<>();
        Map<String, List<Entry>> removedAfter = new HashMap<>();
        List<Entry> entries = new ArrayList<>();
        List<Entry> removed = entries;
        for (Row row : before.rows(table).stream().filter(chosen).toList()) {
            if (remaining.contains(row.id())) {
                old.put(row.id(), row);
                removed = new ArrayList<>();
                removedAfter.put(row.id(), removed);
            } else {
                removed.add(new Entry(row, null));
            }
        }
        for (Row row : rows) {
            entries.add(new Entry(old.get(row.id()), row));
            entries.addAll(removedAfter.getOrDefault(row.id(), List.of()));
        }
        return entries;
    }
}
