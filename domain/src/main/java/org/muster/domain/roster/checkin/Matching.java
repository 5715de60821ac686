package org.muster.domain.roster.checkin;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.muster.domain.input.PlainText;
import org.muster.domain.matching.Namesakes;
import org.muster.domain.refusal.Reason;
import org.muster.domain.roster.RequestNumber;
import org.muster.domain.roster.Roster;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;

/** Finds the roster entry that each row of a file is about. No entry is matched twice. */
final class Matching {
    private final List<Map<Column, String>> rows;
    private final Map<Integer, Row> matches = new HashMap<>();
    private final Map<String, Row> unclaimed;

    private Matching(Roster roster, List<Map<Column, String>> rows) {
        this.rows = rows;
        this.unclaimed = new LinkedHashMap<>(roster.entries());
    }

    /** Entries by the index of their row. A row that is absent is a new resource. */
    static Map<Integer, Row> of(Roster roster, List<Map<Column, String>> rows) {
        Matching matching = new Matching(roster, rows);
        matching.byNumber();
        matching.byName();
        matching.newlyNumbered();
        return matching.matches;
    }

    private void byNumber() {
        Map<String, Row> numbered = new HashMap<>();
        unclaimed.values().forEach(entry -> numbered.put(number(entry.cells()), entry));
        Map<String, Map<Column, String>> seen = new HashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            String number = number(rows.get(i));
            if (number.isEmpty()) {
                continue;
            }
            Map<Column, String> earlier = seen.put(number, rows.get(i));
            if (earlier != null) {
                throw Reason.REQUEST_NUMBER_TAKEN.refuse(number, earlier.getOrDefault(Column.IDENTIFIER, ""));
            }
            Row entry = numbered.get(number);
            if (entry != null) {
                claim(i, entry);
            }
        }
    }

    private void byName() {
        Map<String, List<Row>> entries = unclaimedByName(entry -> true);
        unmatchedByName(row -> number(row).isEmpty()).forEach((name, indexes) -> {
            if (name.isEmpty()) {
                throw Reason.EMPTY_FIELD.refuse(Column.IDENTIFIER);
            }
            Namesakes.pair(
                            indexes.stream().map(rows::get).toList(),
                            entries.getOrDefault(name, List.of()),
                            RosterMerge::leavesUnchanged,
                            List.of())
                    .forEach((nth, entry) -> claim(indexes.get(nth), entry));
        });
    }

    /** A resource that was checked in by hand, without its number, gets it from the one row that has its name. */
    private void newlyNumbered() {
        Map<String, List<Row>> entries =
                unclaimedByName(entry -> number(entry.cells()).isEmpty());
        unmatchedByName(row -> !number(row).isEmpty()).forEach((name, indexes) -> {
            List<Row> named = entries.getOrDefault(name, List.of());
            if (indexes.size() == 1 && named.size() == 1) {
                claim(indexes.get(0), named.get(0));
            }
        });
    }

    private void claim(int index, Row entry) {
        matches.put(index, entry);
        unclaimed.remove(entry.id());
    }

    private Map<String, List<Row>> unclaimedByName(Predicate<Row> wanted) {
        return unclaimed.values().stream().filter(wanted).collect(Collectors.groupingBy(entry -> name(entry.cells())));
    }

    private Map<String, List<Integer>> unmatchedByName(Predicate<Map<Column, String>> wanted) {
        return IntStream.range(0, rows.size())
                .filter(index -> !matches.containsKey(index) && wanted.test(rows.get(index)))
                .boxed()
                .collect(Collectors.groupingBy(index -> name(rows.get(index))));
    }

    private static String number(Map<Column, String> cells) {
        return RequestNumber.key(cells.getOrDefault(Column.REQUEST_NUMBER, ""));
    }

    private static String name(Map<Column, String> cells) {
        return PlainText.folded(cells.getOrDefault(Column.IDENTIFIER, ""));
    }
}
