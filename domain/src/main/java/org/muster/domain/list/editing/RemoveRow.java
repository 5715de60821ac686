package org.muster.domain.list.editing;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.ContentEvent.RowRemoved;
import org.muster.domain.decision.Context;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.refusal.Reason;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** Takes a row off the list. It can be restored. With {@code cells}, only if the row holds just those. */
public record RemoveRow(
        String period,
        String list,
        Table table,
        String row,
        @Nullable Map<Column, String> cells) implements ListEdit {
    public RemoveRow(String period, String list, Table table, String row) {
        this(period, list, table, row, null);
    }

    @Override
    public List<RowRemoved> edit(AssignmentList target, Context context) {
        if (target.copy().findRemoved(table, row).isPresent()) {
            throw Reason.UNCHANGED.refuse();
        }
        Row current = target.content().row(table, row);
        if (cells != null && !current.equals(new Row(row, cells))) {
            throw Reason.ROW_CHANGED.refuse();
        }
        return List.of(new RowRemoved(table, row, null));
    }
}
