package org.muster.domain.list.importing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.muster.domain.table.Row;

/** Gives each of a file's rows at most one of the list's, and each of those to at most one. */
final class Pairing {
    private final List<Row> own;

    /** By the ids of the list's rows, the file's row that each has gone to. */
    private final Map<String, Row> taken = new HashMap<>();

    private Pairing(List<Row> own) {
        this.own = own;
    }

    /**
     * By the ids of the file's rows, their partners. If the list already says all that the file does, that pairing is
     * found however alike the rows are, so a second import changes nothing.
     */
    static Map<String, Row> of(List<Row> own, List<Row> filed, List<Likeness> likenesses) {
        Pairing said = new Pairing(own);
        List<Row> unsure = said.pair(filed, Likeness::saysJust);
        if (unsure.stream().allMatch(row -> said.seat(row, new HashSet<>()))) {
            return said.partners();
        }
        Pairing alike = new Pairing(own);
        // The fullest rows choose first, or a bare TBD could take the only row that fits a described one.
        List<Row> left = filed.stream()
                .sorted(Comparator.comparingInt(row -> -row.cells().size()))
                .toList();
        for (Likeness likeness : likenesses) {
            left = alike.pair(left, likeness);
        }
        return alike.partners();
    }

    /** Returns those for which no free row is alike. */
    private List<Row> pair(List<Row> filed, Likeness likeness) {
        List<Row> left = new ArrayList<>();
        for (Row row : filed) {
            own.stream()
                    .filter(each -> !taken.containsKey(each.id()) && likeness.test(each, row))
                    .findFirst()
                    .ifPresentOrElse(each -> taken.put(each.id(), row), () -> left.add(row));
        }
        return left;
    }

    /** Finds a row that says all that this one does, moving others on to make room. */
    private boolean seat(Row row, Set<String> tried) {
        for (Row each : own) {
            if (!tried.contains(each.id()) && Likeness.saysAll(each, row)) {
                tried.add(each.id());
                Row holder = taken.get(each.id());
                if (holder == null || seat(holder, tried)) {
                    taken.put(each.id(), row);
                    return true;
                }
            }
        }
        return false;
    }

    private Map<String, Row> partners() {
        Map<String, Row> partners = new HashMap<>();
        for (Row each : own) {
            Row filed = taken.get(each.id());
            if (filed != null) {
                partners.put(filed.id(), each);
            }
        }
        return partners;
    }
}
