package org.muster.domain.period.carrying;

import java.util.List;
import org.muster.domain.content.Content;
import org.muster.domain.content.Field;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** What of a list goes into another period. */
final class CarriedContent {
    private CarriedContent() {}

    /** Nobody has been briefed on the new period, and nobody has prepared its list yet. */
    static Content of(Content content) {
        List<Row> unbriefed = content.rows(Table.RESOURCES).stream()
                .map(row -> row.with(Column.BRIEFED, "").with(Column.ATTACHMENT_PREPARER, ""))
                .toList();
        List<Row> supplies = unbriefed.stream()
                .flatMap(row -> content.suppliesOf(row.id()).stream())
                .toList();
        return content.with(Table.RESOURCES, unbriefed)
                .with(Table.SUPPLIES, supplies)
                .with(Field.PREPARER_NAME, "")
                .with(Field.PREPARER_TITLE, "");
    }
}
