package org.muster.domain.list.editing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.muster.domain.content.Content;
import org.muster.domain.content.ContentEvent;
import org.muster.domain.content.ContentEvent.CellChanged;
import org.muster.domain.content.ContentEvent.RowAdded;
import org.muster.domain.content.ContentEvent.RowEvent;
import org.muster.domain.content.WorkingCopy;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.input.Limits;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.log.Event;
import org.muster.domain.matching.Pairing;
import org.muster.domain.period.Period;
import org.muster.domain.refusal.Reason;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** Copies lines of block 8 to other lists. Each updates the line of the same name and function there, or goes last. */
public record CopyChannels(String period, String list, List<String> rows, List<Recipient> toLists)
        implements PeriodCommand {
    private static final Table TABLE = Table.COMMUNICATIONS;

    @Override
    public List<Fact> decide(Period state, Context context) {
        if (rows.isEmpty()) {
            throw Reason.EMPTY_FIELD.refuse("rows");
        }
        Content source = state.list(list).content();
        // A copy is its list's own. Tied to a fact of another Branch, the next update would take it off again.
        List<Row> lines = rows.stream()
                .distinct()
                .map(row -> source.row(TABLE, row).with(Column.SOURCE, ""))
                .toList();
        return Recipient.edit(toLists, state, context, (seen, target) -> {
            List<ContentEvent> events = copy(lines, target.copy(), context.limits());
            checkSeen(events, seen, state.list(target.id()), context);
            return events;
        });
    }

    /** A line that a colleague wrote while the sender was choosing is never overwritten. */
    private void checkSeen(List<ContentEvent> copying, Recipient seen, AssignmentList target, Context context) {
        if (seen.version() < target.version()
                && !Collections.disjoint(
                        linesIn(copying),
                        linesIn(context.eventsSince(period, target.id(), Math.max(1, seen.version()))))) {
            throw Reason.STALE_VERSION.refuse(seen.version(), target.version());
        }
    }

    private static Set<String> linesIn(List<? extends Event> events) {
        return events.stream()
                .flatMap(event -> event instanceof RowEvent edit && edit.table() == TABLE
                        ? Stream.of(edit.row())
                        : Stream.empty())
                .collect(Collectors.toSet());
    }

    private static List<ContentEvent> copy(List<Row> lines, WorkingCopy target, Limits limits) {
        // A line there answers to one line here, and those that already read alike are paired first.
        Pairing<Row> alike = new Pairing<>(lines, target.content().rows(TABLE));
        alike.pairFirst((there, line) -> printAlike(line, there));
        List<Row> lacking = alike.seekersLeft();
        Pairing<Row> namesakes = new Pairing<>(lacking, alike.rowsLeft());
        namesakes.pairFirst((there, line) -> areNamesakes(line, there));
        int added = namesakes.seekersLeft().size();
        if (added > 0) {
            limits.checkRows(target.content().rows(TABLE).size() + added);
        }

        UnaryOperator<String> ids = target.freeIds(TABLE);
        List<ContentEvent> events = new ArrayList<>();
        for (int i = 0; i < lacking.size(); i++) {
            Row line = lacking.get(i);
            namesakes
                    .rowOf(i)
                    .ifPresentOrElse(
                            there -> events.addAll(updates(there, line)),
                            () -> events.add(new RowAdded(TABLE, ids.apply(line.id()), line.cells(), null, null)));
        }
        return events;
    }

    /** Links do not print, so they alone cost nobody a signature. */
    private static boolean printAlike(Row one, Row other) {
        return updates(other, one).stream().allMatch(update -> update.column().isLink());
    }

    private static boolean areNamesakes(Row one, Row other) {
        return !one.isBlank(Column.NAME, Column.FUNCTION)
                && one.readsLike(other, Column.NAME)
                && one.readsLike(other, Column.FUNCTION);
    }

    private static List<CellChanged> updates(Row there, Row line) {
        return TABLE.columns().stream()
                .filter(column -> !there.get(column).equals(line.get(column)))
                .map(column -> new CellChanged(TABLE, there.id(), column, there.get(column), line.get(column)))
                .toList();
    }
}
