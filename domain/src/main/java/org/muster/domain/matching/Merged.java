package org.muster.domain.matching;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.muster.domain.naming.Spelling;
import org.muster.domain.refusal.Reason;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;

/** What one row of a file makes of the roster or the radio plan: an entry, and what that entry was before, if it was there. */
public record Merged(@Nullable Row previous, Row entry) {
    private static final int ENTRIES_PER_EVENT = 200;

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

    /** Events for the entries that are new or changed, a few to each. An import that has none is refused. */
    public static <E> List<E> inBatches(List<Merged> all, Function<List<Row>, E> event) {
        List<Row> entries = all.stream()
                .filter(merged -> merged.outcome() != Outcome.UNCHANGED)
                .map(Merged::entry)
                .toList();
        if (entries.isEmpty()) {
            throw Reason.UNCHANGED.refuse();
        }
        List<E> events = new ArrayList<>();
        for (int from = 0; from < entries.size(); from += ENTRIES_PER_EVENT) {
            events.add(event.apply(
                    List.copyOf(entries.subList(from, Math.min(from + ENTRIES_PER_EVENT, entries.size())))));
        }
        return events;
    }

    public Outcome outcome() {
        if (previous == null) {
            return Outcome.ADDED;
        }
        return previous.equals(entry) ? Outcome.UNCHANGED : Outcome.CHANGED;
    }

    /** The cells that differ in an entry that was already there. */
    public List<Change> changes(List<Column> columns) {
        Row before = previous == null ? entry : previous;
        return columns.stream()
                .filter(column -> !before.get(column).equals(entry.get(column)))
                .map(column -> new Change(column, before.get(column), entry.get(column)))
                .toList();
    }
}
