package org.muster.domain.sources;

import java.util.List;
import java.util.function.BiPredicate;
import org.muster.domain.content.WorkingCopy;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** Block 7's safety and medical paragraphs. */
final class SharedParagraphs extends SharedRows {
    SharedParagraphs(WorkingCopy copy) {
        super(Table.PARAGRAPHS, copy);
    }

    @Override
    List<Row> wanted(List<Row> facts) {
        return facts.stream()
                .filter(fact -> !fact.isBlank(Column.TEXT))
                .map(fact -> only(fact, Column.TITLE, Column.TEXT))
                .toList();
    }

    @Override
    List<BiPredicate<Row, Row>> likenesses() {
        return List.of((row, wanted) -> row.readsLike(wanted, Column.TEXT));
    }

    @Override
    Row merged(Row row, Row wanted) {
        return new Row(row.id(), wanted.cells());
    }
}
