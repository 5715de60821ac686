package org.muster.domain.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.ContentEvent.CellChanged;
import org.muster.domain.content.ContentEvent.FieldChanged;
import org.muster.domain.content.ContentEvent.RowAdded;
import org.muster.domain.content.ContentEvent.RowRemoved;
import org.muster.domain.content.ContentEvent.RowReordered;
import org.muster.domain.content.ContentEvent.RowRestored;
import org.muster.domain.content.ContentEvent.TextChanged;
import org.muster.domain.table.CellKind;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;
import org.muster.domain.text.TextChange;

/** Works out the ordinary edits that take a list to other content, such as it once had, so history shows just what differs. */
public final class Reversal {
    private final List<ContentEvent> events = new ArrayList<>();
    private final Content target;
    private WorkingCopy copy;

    private Reversal(WorkingCopy copy, Content target) {
        this.copy = copy;
        this.target = target;
    }

    public static List<ContentEvent> of(WorkingCopy copy, Content earlier) {
        Reversal reversal = new Reversal(copy, earlier);
        Arrays.stream(Field.values()).forEach(reversal::field);
        LongText.BLOCKS.forEach(text -> reversal.text(text, null));
        Arrays.stream(Table.values()).forEach(reversal::table);
        return List.copyOf(reversal.events);
    }

    private void field(Field field) {
        String now = copy.content().get(field);
        if (!now.equals(target.get(field))) {
            emit(new FieldChanged(field, now, target.get(field)));
        }
    }

    private void text(LongText text, @Nullable String row) {
        String now = copy.content().get(text, row);
        if (!now.equals(target.get(text, row))) {
            emit(TextChanged.of(text, row, TextChange.between(now, target.get(text, row)), now));
        }
    }

    private void table(Table table) {
        for (Row row : copy.content().rows(table)) {
            if (target.findRow(table, row.id()).isEmpty()) {
                emit(new RowRemoved(table, row.id(), null));
            }
        }
        // From the last row up, so that each is placed before one that is already right.
        List<Row> rows = target.rows(table);
        String before = null;
        for (int i = rows.size() - 1; i >= 0; i--) {
            place(table, rows.get(i), before);
            cells(table, rows.get(i));
            before = rows.get(i).id();
        }
    }

    private void place(Table table, Row wanted, @Nullable String before) {
        String row = wanted.id();
        if (!copy.knows(table, row)) {
            emit(new RowAdded(table, row, wanted.cells(), before, null));
        } else if (copy.content().findRow(table, row).isEmpty()) {
            emit(new RowRestored(table, row, before));
        } else if (!Objects.equals(copy.content().rowAfter(table, row), before)) {
            emit(new RowReordered(table, row, before));
        }
    }

    private void cells(Table table, Row wanted) {
        Row now = copy.content().row(table, wanted.id());
        for (Column column : table.columns()) {
            if (column.kind() == CellKind.LONG_TEXT) {
                text(LongText.keptIn(column).orElseThrow(), wanted.id());
            } else if (!now.get(column).equals(wanted.get(column))) {
                emit(new CellChanged(table, wanted.id(), column, now.get(column), wanted.get(column)));
            }
        }
    }

    private void emit(ContentEvent event) {
        events.add(event);
        copy = event.applyTo(copy);
    }
}
