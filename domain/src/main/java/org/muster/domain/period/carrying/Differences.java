package org.muster.domain.period.carrying;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.muster.domain.content.Content;
import org.muster.domain.content.Field;
import org.muster.domain.content.LongText;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** Where a list differs from its namesake in another period. What is never carried, such as "briefed", does not count. */
public final class Differences {
    private Differences() {}

    /** Each is a field's name, {@code table/row} for a row added, changed or gone, or a table whose order has changed. */
    public static List<String> between(Content earlier, Content later) {
        Content before = CarriedContent.of(earlier);
        Content after = CarriedContent.of(later);
        return Stream.of(
                        Arrays.stream(Field.values())
                                .filter(field -> !before.get(field).equals(after.get(field)))
                                .map(Field::toString),
                        LongText.BLOCKS.stream()
                                .filter(text -> !before.get(text).equals(after.get(text)))
                                .map(LongText::toString),
                        Arrays.stream(Table.values())
                                .flatMap(table -> in(table, byId(before.rows(table)), byId(after.rows(table)))))
                .flatMap(Function.identity())
                .toList();
    }

    private static Stream<String> in(Table table, Map<String, Row> before, Map<String, Row> after) {
        Stream<String> rows = Stream.concat(after.keySet().stream(), before.keySet().stream())
                .distinct()
                .filter(id -> !Objects.equals(before.get(id), after.get(id)))
                .map(id -> table + "/" + id);
        boolean sameOrder = alsoIn(before, after).equals(alsoIn(after, before));
        return sameOrder ? rows : Stream.concat(rows, Stream.of(table.toString()));
    }

    private static List<String> alsoIn(Map<String, Row> rows, Map<String, Row> others) {
        return rows.keySet().stream().filter(others::containsKey).toList();
    }

    private static Map<String, Row> byId(List<Row> rows) {
        Map<String, Row> byId = new LinkedHashMap<>();
        rows.forEach(row -> byId.put(row.id(), row));
        return byId;
    }
}
