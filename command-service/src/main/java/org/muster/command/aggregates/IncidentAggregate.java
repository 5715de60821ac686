package org.muster.command.aggregates;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import org.muster.domain.decision.IncidentCommand;
import org.muster.domain.incident.Incident;
import org.muster.domain.incident.IncidentEvent;
import org.muster.domain.log.Recorded;
import org.muster.domain.log.Subject;
import org.muster.storage.log.Streams;

final class IncidentAggregate extends StreamAggregate<Incident> {
    record ForIncident(IncidentCommand command, Situation situation) {
        @TargetAggregateIdentifier
        String stream() {
            return Streams.INCIDENT;
        }
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    void handle(ForIncident message) {
        Situation situation = message.situation();
        Incident incident = state();
        IncidentCommand command = message.command();
        apply(
                situation,
                0,
                Subject.INCIDENT,
                incident == null ? command.begin(situation) : command.decide(incident, situation));
    }

    @Override
    Incident evolve(@Nullable Incident before, Recorded recorded) {
        return Incident.evolve(before, (IncidentEvent) recorded.event());
    }
}
