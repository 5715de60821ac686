package org.muster.command.aggregates;

import static java.util.Objects.requireNonNullElse;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import org.muster.domain.decision.RadioCommand;
import org.muster.domain.log.Recorded;
import org.muster.domain.log.Subject;
import org.muster.domain.radio.RadioEvent;
import org.muster.domain.radio.RadioPlan;
import org.muster.storage.log.Streams;

final class RadioAggregate extends StreamAggregate<RadioPlan> {
    record ForRadio(RadioCommand command, Situation situation) {
        @TargetAggregateIdentifier
        String stream() {
            return Streams.RADIO;
        }
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    void handle(ForRadio message) {
        Situation situation = message.situation();
        int index = 0;
        for (RadioEvent event : message.command().decide(requireNonNullElse(state(), RadioPlan.EMPTY), situation)) {
            apply(situation, index++, Subject.INCIDENT, event);
        }
    }

    @Override
    RadioPlan evolve(@Nullable RadioPlan before, Recorded recorded) {
        return requireNonNullElse(before, RadioPlan.EMPTY).evolve((RadioEvent) recorded.event());
    }
}
