package org.muster.domain.period.planning;

import java.util.List;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.input.Overwrite;
import org.muster.domain.period.Period;
import org.muster.domain.period.PeriodEvent.OperationalPeriodChanged;
import org.muster.domain.period.Schedule;

/** Changes block 2, the period's name or its deadline. Signed lists keep what they were signed with. */
public record ChangeOperationalPeriod(String period, Schedule previous, Schedule schedule) implements PeriodCommand {
    @Override
    public List<Fact> decide(Period state, Context context) {
        Schedule checked = schedule.checked(context.limits());
        Overwrite.check(state.schedule(), previous, checked);
        return List.of(new Fact(null, new OperationalPeriodChanged(previous, checked)));
    }
}
