package org.muster.domain.editing;

import java.util.List;
import org.muster.domain.content.ContentEvent.RowRemoved;
import org.muster.domain.decision.Context;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.refusal.Reason;
import org.muster.domain.table.Table;

/** Takes a row off the list. It can be restored. */
public record RemoveRow(String period, String list, Table table, String row) implements ListEdit {
    @Override
    public List<RowRemoved> edit(AssignmentList target, Context context) {
        if (target.copy().findRemoved(table, row).isPresent()) {
            throw Reason.UNCHANGED.refuse();
        }
        return List.of(new RowRemoved(table, target.content().row(table, row).id(), null));
    }
}
