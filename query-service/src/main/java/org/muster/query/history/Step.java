package org.muster.query.history;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.ContentEvent.RowEvent;
import org.muster.domain.content.ContentEvent.TextChanged;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.log.Event;
import org.muster.domain.log.Recorded;
import org.muster.domain.log.Stamp;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;
import org.muster.storage.log.StoredJson;
import tools.jackson.databind.node.ObjectNode;

/** An entry of the history while it is being gathered, with its list, if it has one, on either side of it. */
record Step(
        Recorded first,
        Recorded last,
        int count,
        @Nullable AssignmentList before,
        @Nullable AssignmentList after) {
    /** A longer pause starts a new burst of typing. */
    private static final Duration PAUSE = Duration.ofMinutes(2);

    boolean continuesWith(Recorded next) {
        return last.event() instanceof TextChanged mine
                && next.event() instanceof TextChanged theirs
                && mine.isIn(theirs.field(), theirs.row())
                && last.stamp().actor().id().equals(next.stamp().actor().id())
                && !next.stamp().time().isAfter(last.stamp().time().plus(PAUSE));
    }

    Step extended(Recorded next, AssignmentList result) {
        return new Step(first, next, count + 1, before, result);
    }

    long position() {
        return last.position();
    }

    HistoryEntry entry() {
        return entry(label(last.event()));
    }

    HistoryEntry entry(String label) {
        Event event = last.event();
        Object data = StoredJson.MAPPER.valueToTree(event);
        List<WordDiff.Passage> diff = List.of();
        if (event instanceof TextChanged typed) {
            data = StoredJson.MAPPER.<ObjectNode>valueToTree(typed).retain("field", "row");
            diff = WordDiff.between(
                    requireNonNull(before).content().get(typed.field(), typed.row()),
                    requireNonNull(after).content().get(typed.field(), typed.row()));
        }
        Stamp stamp = last.stamp();
        return new HistoryEntry(
                stamp.position(),
                first.position(),
                stamp.time(),
                stamp.actor(),
                event.getClass().getSimpleName(),
                data,
                count,
                label,
                diff);
    }

    private String label(Event event) {
        if (event instanceof TextChanged typed && typed.row() != null) {
            return nameOf(Table.RESOURCES, typed.row());
        }
        return event instanceof RowEvent row ? nameOf(row.table(), row.row()) : "";
    }

    /** What people call the row: its name after the event, or else before it. */
    private String nameOf(Table table, String id) {
        return Stream.of(requireNonNull(after), requireNonNull(before))
                .flatMap(list -> list.content().findRow(table, id).stream())
                .map(Row::label)
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("");
    }
}
