package org.muster.domain.checkin;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.domain.naming.Spelling;
import org.muster.domain.roster.Roster;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;

/** What one row of a file makes of the roster: an entry, and what that entry was before, if it was there. */
public record Merged(@Nullable Row previous, Row entry) {
    public enum Outcome {
        ADDED,
        CHANGED,
        UNCHANGED;

        @Override
        public String toString() {
            return Spelling.camel(name());
        }
    }

    public record Change(Column column, String previous, String value) {}

    public Outcome outcome() {
        if (previous == null) {
            return Outcome.ADDED;
        }
        return previous.equals(entry) ? Outcome.UNCHANGED : Outcome.CHANGED;
    }

    /** The cells that differ in an entry that was already there. */
    public List<Change> changes() {
        Row before = previous == null ? entry : previous;
        return Roster.COLUMNS.stream()
                .filter(column -> !before.get(column).equals(entry.get(column)))
                .map(column -> new Change(column, before.get(column), entry.get(column)))
                .toList();
    }
}
