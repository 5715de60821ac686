package org.muster.domain.list.editing;

import java.util.List;
import org.muster.domain.content.ContentEvent.RowRemoved;
import org.muster.domain.decision.Context;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.table.Table;

/** Releases a resource from this assignment. It stays on the roster. */
public record ReleaseResource(String period, String list, String row) implements ListEdit {
    @Override
    public List<RowRemoved> edit(AssignmentList target, Context context) {
        return new RemoveRow(period, list, Table.RESOURCES, row).edit(target, context);
    }
}
