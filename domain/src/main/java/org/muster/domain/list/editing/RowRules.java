package org.muster.domain.list.editing;

import org.jspecify.annotations.Nullable;
import org.muster.domain.content.ContentEvent.RowAdded;
import org.muster.domain.input.Ids;
import org.muster.domain.input.Limits;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.refusal.Reason;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** What holds for rows, whichever command brings them. */
public final class RowRules {
    private RowRules() {}

    public static RowAdded add(
            AssignmentList target,
            Table table,
            Row row,
            @Nullable String before,
            @Nullable String movedFrom,
            Limits limits) {
        if (target.copy().knows(table, Ids.checked("row", row.id()))) {
            throw Reason.ID_TAKEN.refuse(row.id());
        }
        if (table == Table.PERSONNEL && row.get(Column.POST).isEmpty()) {
            throw Reason.EMPTY_FIELD.refuse(Column.POST);
        }
        checkRoom(target, table, limits);
        // If a colleague has just removed that row, the new one goes last rather than being lost.
        boolean placeGone =
                before != null && target.copy().findRemoved(table, before).isPresent();
        String place = before == null || placeGone
                ? null
                : target.content().row(table, before).id();
        return new RowAdded(table, row.id(), row.cells(), place, movedFrom);
    }

    static void checkRoom(AssignmentList target, Table table, Limits limits) {
        limits.checkRows(target.content().rows(table).size() + 1);
    }

    /** A link to the roster is made only by picking from it, so a row never claims an entry that it did not copy. */
    static void checkNoLink(Column column, String value) {
        if (column == Column.RESOURCE && !value.isEmpty()) {
            throw Reason.MALFORMED.refuse("link a row to the roster with AssignResource or PickResource");
        }
    }
}
