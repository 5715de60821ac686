package org.muster.domain.period.sharing;

import java.util.List;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.input.Overwrite;
import org.muster.domain.period.Period;
import org.muster.domain.period.PeriodEvent.SharedFactChanged;
import org.muster.domain.period.SharedFact;
import org.muster.domain.table.Cells;
import org.muster.domain.table.Column;

/** Changes one cell of a shared fact. Lists keep the copy that they took, and say that they are out of step. */
public record ChangeSharedFact(String period, String fact, Column column, String previous, String value)
        implements PeriodCommand {
    @Override
    public List<Fact> decide(Period state, Context context) {
        SharedFact current = state.facts().fact(fact);
        List<Column> columns = SharedFact.columnsFor(current.table());
        String checked = Cells.checked(columns, column, value, context.limits());
        FactRules.check(column, checked, context);
        Overwrite.check(current.row().get(column), Cells.checked(columns, column, previous, context.limits()), checked);
        return List.of(new Fact(
                null,
                new SharedFactChanged(
                        fact, current.label(), column, current.row().get(column), checked)));
    }
}
