package org.muster.query.board;

import org.jspecify.annotations.Nullable;
import org.muster.domain.checks.Placements;
import org.muster.domain.roster.Kinds;
import org.muster.domain.roster.ResourceKind;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;

/** What a T-card shows of a row of block 5. A {@code placeholder} is a TBD row, whose notes say what it waits for. */
public record RowCard(
        String row,
        String resource,
        String requestNumber,
        String identifier,
        String leader,
        @Nullable Integer persons,
        ResourceKind card,
        String notes,
        boolean shared,
        boolean placeholder) {

    public static RowCard of(Row row) {
        boolean placeholder = Placements.isPlaceholder(row);
        return new RowCard(
                row.id(),
                row.get(Column.RESOURCE),
                row.get(Column.REQUEST_NUMBER),
                row.get(Column.IDENTIFIER),
                row.get(Column.LEADER),
                row.persons().isPresent() ? row.persons().getAsInt() : null,
                placeholder ? Kinds.namedIn(row.get(Column.NOTES)) : Kinds.of(row),
                row.get(Column.NOTES),
                row.isTicked(Column.SHARED),
                placeholder);
    }
}
