package org.muster.domain.matching;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;

/**
 * Pairs rows that have one name with the entries of that name. As many as possible go to an entry that they leave
 * unchanged, so that sorting a sheet does not swap two engines' leaders. The rest pair off by their place, then in order.
 */
public final class Namesakes {
    /** The search is cubic, so more rows than this only pair off. */
    private static final int MOST_TO_SEARCH = 24;

    private Namesakes() {}

    /** Entries by the index of their row. A place is what these columns hold. */
    public static Map<Integer, Row> pair(
            List<Map<Column, String>> rows,
            List<Row> entries,
            BiPredicate<Map<Column, String>, Row> leavesUnchanged,
            List<Column> place) {
        Pairing<Map<Column, String>> pairing = new Pairing<>(rows, entries);
        if (rows.size() <= MOST_TO_SEARCH) {
            for (int row = 0; row < rows.size(); row++) {
                pairing.seat(row, (entry, cells) -> leavesUnchanged.test(cells, entry));
            }
        }
        for (List<Column> columns : List.of(place, List.<Column>of())) {
            pairing.pairFirst(entry -> values(entry.cells(), columns), cells -> values(cells, columns));
        }
        Map<Integer, Row> pairs = new HashMap<>();
        IntStream.range(0, rows.size()).forEach(row -> pairing.rowOf(row).ifPresent(entry -> pairs.put(row, entry)));
        return pairs;
    }

    private static List<String> values(Map<Column, String> cells, List<Column> columns) {
        return columns.stream().map(column -> cells.getOrDefault(column, "")).toList();
    }
}
