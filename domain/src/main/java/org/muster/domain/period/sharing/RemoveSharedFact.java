package org.muster.domain.period.sharing;

import java.util.List;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.period.Period;
import org.muster.domain.period.PeriodEvent.SharedFactRemoved;

/** Takes a fact off the period. Its lists keep their copies until they are updated. */
public record RemoveSharedFact(String period, String fact) implements PeriodCommand {
    @Override
    public List<Fact> decide(Period state, Context context) {
        return List.of(new Fact(null, new SharedFactRemoved(state.facts().fact(fact))));
    }
}
