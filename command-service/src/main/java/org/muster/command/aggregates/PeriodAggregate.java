package org.muster.command.aggregates;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.log.Recorded;
import org.muster.domain.period.Period;
import org.muster.storage.log.Streams;

final class PeriodAggregate extends StreamAggregate<Period> {
    record ForPeriod(PeriodCommand command, Situation situation) {
        @TargetAggregateIdentifier
        String stream() {
            return Streams.period(command.period());
        }
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    void handle(ForPeriod message) {
        Situation situation = message.situation();
        Period period = state();
        PeriodCommand command = message.command();
        int index = 0;
        for (Fact fact : period == null ? command.begin(situation) : command.decide(period, situation)) {
            apply(situation, index++, fact.subjectIn(command.period(), state()), fact.event());
        }
    }

    @Override
    Period evolve(@Nullable Period before, Recorded recorded) {
        return Period.evolve(before, recorded);
    }
}
