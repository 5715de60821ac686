package org.muster.command.aggregates;

import static java.util.Objects.requireNonNullElse;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import org.muster.domain.decision.RosterCommand;
import org.muster.domain.log.Recorded;
import org.muster.domain.log.Subject;
import org.muster.domain.roster.Roster;
import org.muster.domain.roster.RosterEvent;
import org.muster.storage.log.Streams;

final class RosterAggregate extends StreamAggregate<Roster> {
    record ForRoster(RosterCommand command, Situation situation) {
        @TargetAggregateIdentifier
        String stream() {
            return Streams.ROSTER;
        }
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    void handle(ForRoster message) {
        Situation situation = message.situation();
        int index = 0;
        for (RosterEvent event : message.command().decide(requireNonNullElse(state(), Roster.EMPTY), situation)) {
            apply(situation, index++, Subject.INCIDENT, event);
        }
    }

    @Override
    Roster evolve(@Nullable Roster before, Recorded recorded) {
        return requireNonNullElse(before, Roster.EMPTY).evolve((RosterEvent) recorded.event());
    }
}
