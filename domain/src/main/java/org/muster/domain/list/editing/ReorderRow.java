package org.muster.domain.list.editing;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.ContentEvent.RowReordered;
import org.muster.domain.decision.Context;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.refusal.Reason;
import org.muster.domain.table.Table;

/** Puts a row before another, or last. */
public record ReorderRow(
        String period,
        String list,
        Table table,
        String row,
        @Nullable String before) implements ListEdit {
    @Override
    public List<RowReordered> edit(AssignmentList target, Context context) {
        String place =
                before == null ? null : target.content().row(table, before).id();
        if (Objects.equals(target.content().rowAfter(table, row), place) || row.equals(place)) {
            throw Reason.UNCHANGED.refuse();
        }
        return List.of(new RowReordered(table, row, place));
    }
}
