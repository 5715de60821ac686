package org.muster.domain.content;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.muster.domain.log.Event;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;
import org.muster.domain.text.Checksum;
import org.muster.domain.text.Edit;
import org.muster.domain.text.TextChange;

/** The only events that change what a list says. Each is mechanical, so that a client can follow with no rules. */
public sealed interface ContentEvent extends Event {
    WorkingCopy applyTo(WorkingCopy copy);

    /** An event about one row. */
    sealed interface RowEvent extends ContentEvent {
        Table table();

        String row();
    }

    record FieldChanged(Field field, String previous, String value) implements ContentEvent {
        @Override
        public WorkingCopy applyTo(WorkingCopy copy) {
            return copy.with(copy.content().with(field, value));
        }
    }

    /** {@code changes} are as merged, and are empty if others had already made them. A 204a's text names its row. */
    record TextChanged(LongText field, @Nullable String row, List<Edit> changes, String checksum)
            implements ContentEvent {
        public static TextChanged of(LongText field, @Nullable String row, TextChange change, String before) {
            return new TextChanged(field, row, change.edits(), Checksum.of(change.applyTo(before)));
        }

        public boolean isIn(LongText text, @Nullable String ofRow) {
            return field == text && Objects.equals(row, ofRow);
        }

        @Override
        public WorkingCopy applyTo(WorkingCopy copy) {
            String text = new TextChange(changes).applyTo(copy.content().get(field, row));
            return copy.with(copy.content().with(field, row, text));
        }
    }

    record RowAdded(
            Table table,
            String row,
            Map<Column, String> cells,
            @Nullable String before,
            @Nullable String movedFrom) implements RowEvent {
        @Override
        public WorkingCopy applyTo(WorkingCopy copy) {
            return copy.with(copy.content().placing(table, new Row(row, cells), before));
        }
    }

    record CellChanged(Table table, String row, Column column, String previous, String value) implements RowEvent {
        @Override
        public WorkingCopy applyTo(WorkingCopy copy) {
            return copy.with(copy.content().with(table, row, column, value));
        }
    }

    record RowReordered(Table table, String row, @Nullable String before) implements RowEvent {
        @Override
        public WorkingCopy applyTo(WorkingCopy copy) {
            return copy.with(copy.content().placing(table, copy.content().row(table, row), before));
        }
    }

    record RowRemoved(Table table, String row, @Nullable String movedTo) implements RowEvent {
        @Override
        public WorkingCopy applyTo(WorkingCopy copy) {
            return copy.removing(table, row);
        }
    }

    record RowRestored(Table table, String row, @Nullable String before) implements RowEvent {
        /** Puts a row back in its old place, or last if the row that followed it has gone too. */
        public static RowRestored of(RemovedRow removed, Content content) {
            String before = removed.before();
            boolean placeRemains =
                    before != null && content.findRow(removed.table(), before).isPresent();
            return new RowRestored(removed.table(), removed.row().id(), placeRemains ? before : null);
        }

        @Override
        public WorkingCopy applyTo(WorkingCopy copy) {
            return copy.restoring(table, row, before);
        }
    }
}
