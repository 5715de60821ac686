package org.muster.domain.period.sharing;

import java.util.List;
import java.util.Map;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.input.Ids;
import org.muster.domain.period.Period;
import org.muster.domain.period.PeriodEvent.SharedFactAdded;
import org.muster.domain.period.SharedFact;
import org.muster.domain.refusal.Reason;
import org.muster.domain.table.Cells;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** Adds a fact for the period's lists. The id of a removed one brings it back to the rows that still link to it. */
public record AddSharedFact(String period, String fact, Table table, Map<Column, String> cells)
        implements PeriodCommand {
    @Override
    public List<Fact> decide(Period state, Context context) {
        if (state.facts().find(Ids.checked("fact", fact)).isPresent()) {
            throw Reason.ID_TAKEN.refuse(fact);
        }
        context.limits().checkRows(state.facts().rows(table).size() + 1);
        SharedFact added = new SharedFact(
                table, new Row(fact, Cells.checked(SharedFact.columnsFor(table), cells, context.limits())));
        SharedFact.columnsFor(table)
                .forEach(column -> FactRules.check(column, added.row().get(column), context));
        return List.of(new Fact(null, new SharedFactAdded(added)));
    }
}
