package org.muster.domain.list.editing;

import java.util.List;
import org.muster.domain.content.ContentEvent.RowRestored;
import org.muster.domain.content.RemovedRow;
import org.muster.domain.decision.Context;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.refusal.Reason;
import org.muster.domain.table.Table;

/** Brings a removed row back, as it was. */
public record RestoreRow(String period, String list, Table table, String row) implements ListEdit {
    @Override
    public List<RowRestored> edit(AssignmentList target, Context context) {
        if (target.content().findRow(table, row).isPresent()) {
            throw Reason.UNCHANGED.refuse();
        }
        RemovedRow removed = target.copy().findRemoved(table, row).orElseThrow(() -> Reason.NO_SUCH_ROW.refuse(row));
        RowRules.checkRoom(target, table, context.limits());
        return List.of(RowRestored.of(removed, target.content()));
    }
}
