package org.muster.domain.matching;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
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

    private final List<Map<Column, String>> rows;
    private final List<Row> entries;
    private final BiPredicate<Map<Column, String>, Row> leavesUnchanged;
    private final Map<Integer, Integer> rowOfEntry = new HashMap<>();

    public Namesakes(
            List<Map<Column, String>> rows, List<Row> entries, BiPredicate<Map<Column, String>, Row> leavesUnchanged) {
        this.rows = rows;
        this.entries = entries;
        this.leavesUnchanged = leavesUnchanged;
    }

    /** Entries by the index of their row. A place is what these columns hold. */
    public Map<Integer, Row> pair(List<Column> place) {
        if (rows.size() <= MOST_TO_SEARCH) {
            for (int row = 0; row < rows.size(); row++) {
                seat(row, new HashSet<>());
            }
        }
        pairOff(place);
        pairOff(List.of());
        Map<Integer, Row> pairs = new HashMap<>();
        rowOfEntry.forEach((entry, row) -> pairs.put(row, entries.get(entry)));
        return pairs;
    }

    private void pairOff(List<Column> place) {
        Map<List<String>, Queue<Integer>> free = new HashMap<>();
        IntStream.range(0, entries.size())
                .filter(entry -> !rowOfEntry.containsKey(entry))
                .forEach(entry -> free.computeIfAbsent(
                                values(entries.get(entry).cells(), place), first -> new ArrayDeque<>())
                        .add(entry));
        Set<Integer> seated = new HashSet<>(rowOfEntry.values());
        for (int row = 0; row < rows.size(); row++) {
            Queue<Integer> there = free.get(values(rows.get(row), place));
            if (!seated.contains(row) && there != null && !there.isEmpty()) {
                rowOfEntry.put(there.remove(), row);
            }
        }
    }

    private static List<String> values(Map<Column, String> cells, List<Column> columns) {
        return columns.stream().map(column -> cells.getOrDefault(column, "")).toList();
    }

    /** Kuhn's matching: takes an entry that fits, moving its holder to another if need be. */
    private boolean seat(int row, Set<Integer> tried) {
        for (int entry = 0; entry < entries.size(); entry++) {
            if (leavesUnchanged.test(rows.get(row), entries.get(entry)) && tried.add(entry)) {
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
