package org.muster.query.reading;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.domain.period.SharedFact;
import org.muster.domain.period.SharedFacts;
import org.muster.domain.table.Table;
import org.muster.query.projection.Moment;

/** A period's shared facts, by the table of a list that each goes into. */
public record FactsView(
        int version,
        List<Map<String, @Nullable Object>> personnel,
        List<Map<String, @Nullable Object>> paragraphs,
        List<Map<String, @Nullable Object>> communications) {
    public static FactsView of(Moment moment) {
        SharedFacts facts = moment.period().facts();
        return new FactsView(
                facts.version(),
                rows(facts, Table.PERSONNEL),
                rows(facts, Table.PARAGRAPHS),
                rows(facts, Table.COMMUNICATIONS));
    }

    private static List<Map<String, @Nullable Object>> rows(SharedFacts facts, Table table) {
        return facts.rows(table).stream()
                .map(row -> Rows.view("fact", row, SharedFact.columnsFor(table)))
                .toList();
    }
}
