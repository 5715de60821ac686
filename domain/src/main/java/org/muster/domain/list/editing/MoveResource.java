package org.muster.domain.list.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.ContentEvent.RowAdded;
import org.muster.domain.content.ContentEvent.RowRemoved;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.input.Limits;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.StandingEvent.ListTied;
import org.muster.domain.list.Tie;
import org.muster.domain.period.Period;
import org.muster.domain.refusal.Reason;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/**
 * Moves a row of block 5 to another list of the period, where it has yet to be briefed. {@code toVersion} is the
 * version of that list which the mover saw: the move voids no signature given since.
 */
public record MoveResource(
        String period,
        String list,
        String row,
        String toList,
        @Nullable String toRow,
        @Nullable Integer toVersion) implements PeriodCommand {
    public MoveResource(String period, String list, String row, String toList, @Nullable String toRow) {
        this(period, list, row, toList, toRow, null);
    }

    @Override
    public List<Fact> decide(Period state, Context context) {
        AssignmentList source = ListEdit.editable(state, list, context);
        AssignmentList target = state.activeList(toList);
        Row leaving = source.content().row(Table.RESOURCES, row).with(Column.BRIEFED, "");
        if (list.equals(toList)) {
            throw Reason.UNCHANGED.refuse();
        }
        if (toVersion != null && target.isSignedAfter(toVersion)) {
            throw Reason.DESTINATION_SIGNED_SINCE.refuse();
        }
        String there = toRow != null ? toRow : target.copy().freeId(Table.RESOURCES, row);
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact(
                toList,
                RowRules.add(target, Table.RESOURCES, new Row(there, leaving.cells()), null, list, context.limits())));
        facts.addAll(Fact.about(toList, supplies(source, target, there, context.limits())));
        facts.addAll(departure(source, row, toList, there));
        return facts;
    }

    /** What takes a row off its list, once its resource has the row {@code there} on another. */
    public static List<Fact> departure(AssignmentList source, String row, String toList, String there) {
        List<Fact> facts = new ArrayList<>();
        if (needsTie(source, row)) {
            facts.add(new Fact(toList, new ListTied(new Tie(source.id(), there, row, false))));
            facts.add(new Fact(source.id(), new ListTied(new Tie(toList, row, there, true))));
        }
        // The source's event goes last, so the answer's version is that of the list which the command names.
        facts.add(new Fact(source.id(), new RowRemoved(Table.RESOURCES, row, toList)));
        return facts;
    }

    /** The 204a travels with its row. Its supplies are copied, so that they are still here if the row comes back. */
    private List<RowAdded> supplies(AssignmentList source, AssignmentList target, String there, Limits limits) {
        List<Row> lines = source.content().suppliesOf(row);
        limits.checkRows(target.content().rows(Table.SUPPLIES).size() + lines.size());
        UnaryOperator<String> ids = target.copy().freeIds(Table.SUPPLIES);
        List<RowAdded> added = new ArrayList<>();
        for (Row line : lines) {
            String id = ids.apply(line.id());
            added.add(new RowAdded(
                    Table.SUPPLIES, id, line.with(Column.OWNER, there).cells(), null, list));
        }
        return added;
    }

    /** Approving one list alone would leave a resource that is in force on both sheets, or on neither. */
    private static boolean needsTie(AssignmentList source, String row) {
        boolean inForceHere = source.lastRevision()
                .flatMap(revision -> revision.content().findRow(Table.RESOURCES, row))
                .isPresent();
        boolean onItsWay =
                source.standing().ties().stream().anyMatch(tie -> tie.row().equals(row));
        return inForceHere || onItsWay;
    }
}
