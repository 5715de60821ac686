package org.muster.query.history;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.ContentEvent.RowEvent;
import org.muster.domain.content.ContentEvent.TextChanged;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.log.Event;
import org.muster.domain.log.Recorded;
import org.muster.domain.log.Stamp;
import org.muster.domain.table.Column;
import org.muster.storage.log.StoredJson;

/** An entry of the history while it is being gathered, with the list on either side of it. */
record Step(
        Recorded first, Recorded last, int count, @Nullable AssignmentList before, AssignmentList after) {
    /** A longer pause starts a new burst of typing. */
    private static final Duration PAUSE = Duration.ofMinutes(2);

    boolean continuesWith(Recorded next) {
        return last.event() instanceof TextChanged mine
                && next.event() instanceof TextChanged theirs
                && mine.field() == theirs.field()
                && last.stamp().actor().id().equals(next.stamp().actor().id())
                && !next.stamp().time().isAfter(last.stamp().time().plus(PAUSE));
    }

    Step extended(Recorded next, AssignmentList result) {
        return new Step(first, next, count + 1, before, result);
    }

    HistoryEntry entry() {
        Event event = last.event();
        Object data = StoredJson.MAPPER.valueToTree(event);
        List<WordDiff.Passage> diff = List.of();
        if (event instanceof TextChanged typed) {
            data = Map.of("field", typed.field());
            diff = WordDiff.between(
                    requireNonNull(before).content().get(typed.field()),
                    after.content().get(typed.field()));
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
                event instanceof RowEvent row ? label(row) : "",
                diff);
    }

    /** What people call the row: its name after the event, or else before it. */
    private String label(RowEvent event) {
        return Stream.of(after, requireNonNull(before))
                .flatMap(list -> list.content().findRow(event.table(), event.row()).stream())
                .flatMap(row -> Stream.of(Column.IDENTIFIER, Column.NAME, Column.FUNCTION)
                        .map(row::get))
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("");
    }
}
