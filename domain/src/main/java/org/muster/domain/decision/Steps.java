package org.muster.domain.decision;

import java.util.ArrayList;
import java.util.List;
import org.muster.domain.log.Stamp;
import org.muster.domain.period.Period;

/** One decision made of several, each on the period as the earlier ones left it. A refusal of any refuses them all. */
public final class Steps {
    private final Context context;
    private final List<Fact> facts = new ArrayList<>();
    private Period period;

    public Steps(Period period, Context context) {
        this.period = period;
        this.context = context;
    }

    public void decide(PeriodCommand step) {
        add(step.decide(period, context));
    }

    public void add(List<Fact> decided) {
        facts.addAll(decided);
        period = Fact.foreseen(
                period, decided, new Stamp(0, context.now(), context.caller().actor()));
    }

    public Period period() {
        return period;
    }

    public List<Fact> facts() {
        return List.copyOf(facts);
    }
}
