package org.muster.domain.checkin;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;

/**
 * Pairs rows that have one name and no number with the entries of that name. As many as possible go to an entry that
 * they leave unchanged, so that sorting a sheet does not swap two engines' leaders. The rest pair off in order.
 */
final class Namesakes {
    /** The search is cubic, so more rows than this only pair off in order. */
    private static final int MOST_TO_SEARCH = 24;

    private final List<Map<Column, String>> rows;
    private final List<Row> entries;
    private final Map<Integer, Integer> rowOfEntry = new HashMap<>();

    private Namesakes(List<Map<Column, String>> rows, List<Row> entries) {
        this.rows = rows;
        this.entries = entries;
    }

    /** Entries by the index of their row. */
    static Map<Integer, Row> pair(List<Map<Column, String>> rows, List<Row> entries) {
        return new Namesakes(rows, entries).pair();
    }

    private Map<Integer, Row> pair() {
        if (rows.size() <= MOST_TO_SEARCH) {
            for (int row = 0; row < rows.size(); row++) {
                seat(row, new HashSet<>());
            }
        }
        Map<Integer, Row> pairs = new HashMap<>();
        rowOfEntry.forEach((entry, row) -> pairs.put(row, entries.get(entry)));
        Iterator<Integer> free = IntStream.range(0, entries.size())
                .filter(entry -> !rowOfEntry.containsKey(entry))
                .iterator();
        for (int row = 0; row < rows.size() && free.hasNext(); row++) {
            if (!pairs.containsKey(row)) {
                pairs.put(row, entries.get(free.next()));
            }
        }
        return pairs;
    }

    /** Kuhn's matching: takes an entry that fits, moving its holder to another if need be. */
    private boolean seat(int row, Set<Integer> tried) {
        for (int entry = 0; entry < entries.size(); entry++) {
            if (RosterMerge.leavesUnchanged(rows.get(row), entries.get(entry)) && tried.add(entry)) {
                Integer holder = rowOfEntry.get(entry);
                if (holder == null || seat(holder, tried)) {
                    rowOfEntry.put(entry, row);
                    return true;
                }
            }
        }
        return false;
    }
}
