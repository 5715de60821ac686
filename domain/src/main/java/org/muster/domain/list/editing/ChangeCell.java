package org.muster.domain.list.editing;

import java.util.List;
import org.muster.domain.content.ContentEvent.CellChanged;
import org.muster.domain.decision.Context;
import org.muster.domain.input.Overwrite;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.refusal.Reason;
import org.muster.domain.table.CellKind;
import org.muster.domain.table.Cells;
import org.muster.domain.table.Column;
import org.muster.domain.table.Table;

/** Changes one cell of block 4, 5 or 8. */
public record ChangeCell(
        String period, String list, Table table, String row, Column column, String previous, String value)
        implements ListEdit {
    @Override
    public List<CellChanged> edit(AssignmentList target, Context context) {
        if (column.kind() == CellKind.LONG_TEXT || column == Column.OWNER) {
            throw Reason.MALFORMED.refuse("ChangeCell cannot change \"" + column + "\"");
        }
        String checked = Cells.checked(table.columns(), column, value, context.limits());
        if (!putsBackLink(checked, context)) {
            RowRules.checkNoLink(column, checked);
        }
        if (column == Column.POST && checked.isEmpty()) {
            throw Reason.EMPTY_FIELD.refuse(column);
        }
        String current = target.content().row(table, row).get(column);
        Overwrite.check(current, Cells.checked(table.columns(), column, previous, context.limits()), checked);
        return List.of(new CellChanged(table, row, column, current, checked));
    }

    /** An undo may give a row a link that it has had before, since the row did copy that entry. */
    private boolean putsBackLink(String link, Context context) {
        return column == Column.RESOURCE
                && !link.isEmpty()
                && context.eventsSince(period, list, 1).stream()
                        .anyMatch(event -> event instanceof CellChanged changed
                                && changed.row().equals(row)
                                && changed.column() == column
                                && changed.previous().equals(link));
    }
}
