package org.muster.domain.list.approval;

import java.util.List;
import java.util.stream.Stream;
import org.muster.domain.checks.Placements;
import org.muster.domain.content.Content;
import org.muster.domain.content.ContentEvent;
import org.muster.domain.content.ContentEvent.CellChanged;
import org.muster.domain.content.ContentEvent.RowAdded;
import org.muster.domain.content.ContentEvent.RowEvent;
import org.muster.domain.content.ContentEvent.RowRemoved;
import org.muster.domain.content.ContentEvent.RowRestored;
import org.muster.domain.content.WorkingCopy;
import org.muster.domain.list.StandingEvent.ListTied;
import org.muster.domain.list.Tie;
import org.muster.domain.log.Event;
import org.muster.domain.roster.Roster;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** The edits that take a move back on one list, when the other discards its half. {@code history} is this list's events. */
record MoveUndoing(List<Event> history) {
    private static final Table TABLE = Table.RESOURCES;

    List<? extends ContentEvent> of(Tie tie, WorkingCopy copy) {
        Content content = copy.content();
        if (tie.outgoing()) {
            return copy.findRemoved(TABLE, tie.row()).map(row -> RowRestored.of(row, content)).stream()
                    .toList();
        }
        return broughtItsRow(tie)
                ? removal(tie, content)
                : content.findRow(TABLE, tie.row()).map(this::vacating).orElse(List.of());
    }

    /** Otherwise the resource filled a TBD row that was there before it. */
    private boolean broughtItsRow(Tie tie) {
        boolean justAdded = false;
        boolean brought = false;
        for (Event event : history) {
            if (event instanceof RowEvent edit
                    && edit.table() == TABLE
                    && edit.row().equals(tie.row())) {
                justAdded = edit instanceof RowAdded;
            } else if (event instanceof ListTied tied && tied.tie().equals(tie)) {
                brought = justAdded;
            }
        }
        return brought;
    }

    private static List<RowRemoved> removal(Tie tie, Content content) {
        return Stream.concat(
                        content.suppliesOf(tie.row()).stream()
                                .map(line -> new RowRemoved(Table.SUPPLIES, line.id(), tie.list())),
                        content.findRow(TABLE, tie.row()).stream()
                                .map(row -> new RowRemoved(TABLE, row.id(), tie.list())))
                .toList();
    }

    /** The need remains, and so does all that the list says of it, such as where and when to report. */
    private List<CellChanged> vacating(Row row) {
        Row waiting = whileWaiting(row);
        return TABLE.columns().stream()
                .filter(column -> Roster.IDENTITY.contains(column) || (column == Column.NOTES && row.isBlank(column)))
                .filter(column -> !row.get(column).equals(waiting.get(column)))
                .map(column -> new CellChanged(TABLE, row.id(), column, row.get(column), waiting.get(column)))
                .toList();
    }

    /** The row as it was when it last said TBD. */
    private Row whileWaiting(Row now) {
        Row row = now;
        for (int i = history.size() - 1; i >= 0 && !Placements.isPlaceholder(row); i--) {
            if (history.get(i) instanceof CellChanged changed
                    && changed.table() == TABLE
                    && changed.row().equals(row.id())) {
                row = row.with(changed.column(), changed.previous());
            }
        }
        return row;
    }
}
