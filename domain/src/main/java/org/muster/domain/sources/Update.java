package org.muster.domain.sources;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.ContentEvent;
import org.muster.domain.content.ContentEvent.CellChanged;
import org.muster.domain.content.ContentEvent.RowAdded;
import org.muster.domain.content.ContentEvent.RowRemoved;
import org.muster.domain.naming.Spelling;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;
import org.muster.domain.text.Checksum;

/** What it takes to bring one row in step with its source. A missing row has no {@code before}, a stale one no {@code after}. */
public record Update(
        Source source,
        Table table,
        @Nullable Row before,
        @Nullable Row after) {
    /** Where a row was copied from. */
    public enum Source {
        ROSTER,
        RADIO_PLAN,
        SHARED_FACTS;

        @Override
        public String toString() {
            return Spelling.camel(name());
        }
    }

    /** What becomes of the row. */
    public enum Action {
        ADD,
        CHANGE,
        REMOVE;

        @Override
        public String toString() {
            return Spelling.camel(name());
        }
    }

    /** A cell that would read differently. */
    public record Difference(Column column, String previous, String value) {}

    public Action action() {
        return before == null ? Action.ADD : after == null ? Action.REMOVE : Action.CHANGE;
    }

    public String row() {
        return requireNonNull(before == null ? after : before).id();
    }

    /** What people call the row, as it is or else as it will be. */
    public String label() {
        return Stream.of(before, after)
                .filter(Objects::nonNull)
                .map(Row::label)
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** Links do not print, so a row that differs in nothing else is in step, and costs nobody a signature. */
    public List<Difference> differences() {
        return changes().filter(change -> !change.column().isLink()).toList();
    }

    /** Names this update and no other: it changes if the row or its source does. */
    public String key() {
        return table + "/" + row() + "/" + Checksum.of(differences().toString());
    }

    public List<ContentEvent> events() {
        if (after == null) {
            return List.of(new RowRemoved(table, row(), null));
        }
        if (before == null) {
            return List.of(new RowAdded(table, row(), after.cells(), null, null));
        }
        return changes()
                .<ContentEvent>map(
                        change -> new CellChanged(table, row(), change.column(), change.previous(), change.value()))
                .toList();
    }

    private Stream<Difference> changes() {
        return table.columns().stream()
                .map(column -> new Difference(
                        column, before == null ? "" : before.get(column), after == null ? "" : after.get(column)))
                .filter(change -> !change.previous().equals(change.value()));
    }
}
