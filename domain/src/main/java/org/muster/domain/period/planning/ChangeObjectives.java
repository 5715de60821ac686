package org.muster.domain.period.planning;

import java.util.List;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.input.Overwrite;
import org.muster.domain.period.Period;
import org.muster.domain.period.PeriodEvent.ObjectivesChanged;

/** Changes the period's objectives, which print on its packet's cover. They change as a whole, like a short field. */
public record ChangeObjectives(String period, String previous, String value) implements PeriodCommand {
    @Override
    public List<Fact> decide(Period state, Context context) {
        String checked = context.limits().text("objectives", value);
        Overwrite.check(state.objectives(), previous, checked);
        return List.of(new Fact(null, new ObjectivesChanged(previous, checked)));
    }
}
