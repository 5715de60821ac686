package org.muster.domain.list.importing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.muster.domain.matching.Pairing;
import org.muster.domain.table.Row;

/** Finds the list's row that each of a file's rows means. */
final class Partners {
    private Partners() {}

    /**
     * By the ids of the file's rows, their partners. If the list already says all that the file does, that pairing is
     * found however alike the rows are, so a second import changes nothing.
     */
    static Map<String, Row> of(List<Row> own, List<Row> filed, List<Likeness> likenesses) {
        Pairing<Row> said = new Pairing<>(filed, own);
        said.pairFirst(Likeness::saysJust);
        if (IntStream.range(0, filed.size()).allMatch(row -> said.seat(row, Likeness::saysAll))) {
            return byId(filed, said);
        }
        // The fullest rows choose first, or a bare TBD could take the only row that fits a described one.
        List<Row> fullestFirst = filed.stream()
                .sorted(Comparator.comparingInt(row -> -row.cells().size()))
                .toList();
        Pairing<Row> alike = new Pairing<>(fullestFirst, own);
        likenesses.forEach(alike::pairFirst);
        return byId(fullestFirst, alike);
    }

    private static Map<String, Row> byId(List<Row> filed, Pairing<Row> pairing) {
        Map<String, Row> partners = new HashMap<>();
        for (int row = 0; row < filed.size(); row++) {
            String id = filed.get(row).id();
            pairing.rowOf(row).ifPresent(partner -> partners.put(id, partner));
        }
        return partners;
    }
}
