package org.muster.domain.list.editing;

import java.util.ArrayList;
import java.util.List;
import org.muster.domain.content.ContentEvent.CellChanged;
import org.muster.domain.decision.Context;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.refusal.Reason;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** Fills a row of block 5 from the roster. {@code previous} is the identifier that the picker saw there. */
public record PickResource(String period, String list, String row, String resource, String previous)
        implements ListEdit {
    @Override
    public List<CellChanged> edit(AssignmentList target, Context context) {
        Row current = target.content().row(Table.RESOURCES, row);
        // What was typed stays where the roster has nothing, but another resource's leader and number must not.
        String linked = current.get(Column.RESOURCE);
        boolean replacesAnother = !linked.isEmpty() && !linked.equals(resource);
        List<CellChanged> changes = new ArrayList<>();
        context.roster().cellsFor(resource).forEach((column, value) -> {
            if (!value.equals(current.get(column)) && (replacesAnother || !value.isEmpty())) {
                changes.add(new CellChanged(Table.RESOURCES, row, column, current.get(column), value));
            }
        });
        if (changes.isEmpty()) {
            throw Reason.UNCHANGED.refuse();
        }
        if (!current.get(Column.IDENTIFIER).equals(previous)) {
            throw Reason.CLASH.refuse(
                    current.get(Column.IDENTIFIER),
                    context.roster().entry(resource).get(Column.IDENTIFIER));
        }
        return changes;
    }
}
