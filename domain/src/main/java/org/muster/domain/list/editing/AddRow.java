package org.muster.domain.list.editing;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.ContentEvent.RowAdded;
import org.muster.domain.decision.Context;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.table.Cells;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** Adds a person to block 4, a typed resource to block 5, a communication line to block 8, or supplies to a 204a. */
public record AddRow(
        String period,
        String list,
        Table table,
        String row,
        @Nullable Map<Column, String> cells,
        @Nullable String before)
        implements ListEdit {
    @Override
    public List<RowAdded> edit(AssignmentList target, Context context) {
        Map<Column, String> checked =
                Cells.checked(table.columns(), requireNonNullElse(cells, Map.of()), context.limits());
        checked.forEach(RowRules::checkNoLink);
        if (table == Table.SUPPLIES) {
            target.content().row(Table.RESOURCES, checked.getOrDefault(Column.OWNER, ""));
        }
        return List.of(RowRules.add(target, table, new Row(row, checked), before, null, context.limits()));
    }
}
