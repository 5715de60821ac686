package org.muster.command.aggregates;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.axonframework.commandhandling.CommandResultMessage;
import org.axonframework.commandhandling.GenericCommandMessage;
import org.axonframework.commandhandling.SimpleCommandBus;
import org.axonframework.common.lock.NullLockFactory;
import org.axonframework.eventsourcing.EventSourcingRepository;
import org.axonframework.eventsourcing.eventstore.EmbeddedEventStore;
import org.axonframework.eventsourcing.eventstore.EventStore;
import org.axonframework.messaging.correlation.SimpleCorrelationDataProvider;
import org.axonframework.messaging.interceptors.CorrelationDataInterceptor;
import org.axonframework.modelling.command.AggregateAnnotationCommandHandler;
import org.axonframework.modelling.command.inspection.AggregateModel;
import org.axonframework.modelling.command.inspection.AnnotatedAggregateMetaModelFactory;
import org.muster.domain.decision.Command;
import org.muster.domain.decision.IncidentCommand;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.decision.RadioCommand;
import org.muster.domain.decision.RosterCommand;
import org.muster.domain.incident.Incident;
import org.muster.domain.period.Period;
import org.muster.domain.period.Timetable;
import org.muster.domain.radio.RadioPlan;
import org.muster.domain.roster.Roster;
import org.muster.storage.axon.ChainedStorageEngine;
import org.muster.storage.log.Origin;
import org.muster.storage.log.Streams;

/**
 * One incident's aggregates on a command bus of their own, for the one thread that writes that incident. They are
 * put together by hand: Axon's own configuration would add processors that Muster has no use for, and call home.
 */
public final class Aggregates {
    private static final AggregateModel<IncidentAggregate> INCIDENT =
            AnnotatedAggregateMetaModelFactory.inspectAggregate(IncidentAggregate.class);
    private static final AggregateModel<RosterAggregate> ROSTER =
            AnnotatedAggregateMetaModelFactory.inspectAggregate(RosterAggregate.class);
    private static final AggregateModel<RadioAggregate> RADIO =
            AnnotatedAggregateMetaModelFactory.inspectAggregate(RadioAggregate.class);
    private static final AggregateModel<PeriodAggregate> PERIOD =
            AnnotatedAggregateMetaModelFactory.inspectAggregate(PeriodAggregate.class);

    private final SimpleCommandBus bus = SimpleCommandBus.builder().build();
    private final SnapshottingRepository<Incident, IncidentAggregate> incident;
    private final SnapshottingRepository<Roster, RosterAggregate> roster;
    private final SnapshottingRepository<RadioPlan, RadioAggregate> radio;
    private final SnapshottingRepository<Period, PeriodAggregate> periods;
    private final KnownTimetable timetable;

    public Aggregates(ChainedStorageEngine engine) {
        EventStore store = EmbeddedEventStore.builder().storageEngine(engine).build();
        bus.registerHandlerInterceptor(
                new CorrelationDataInterceptor<>(new SimpleCorrelationDataProvider(ChainedStorageEngine.ORIGIN)));
        this.incident = subscribe(IncidentAggregate.class, INCIDENT, store, engine);
        this.roster = subscribe(RosterAggregate.class, ROSTER, store, engine);
        this.radio = subscribe(RadioAggregate.class, RADIO, store, engine);
        this.periods = subscribe(PeriodAggregate.class, PERIOD, store, engine);
        this.timetable = new KnownTimetable(engine);
    }

    /** Decides a command on this thread and stages its events, or throws its refusal and stages nothing. */
    public void handle(Command command, Origin origin, Situation situation) {
        CompletableFuture<CommandResultMessage<?>> handled = new CompletableFuture<>();
        bus.dispatch(
                new GenericCommandMessage<>(addressed(command, situation), Map.of(ChainedStorageEngine.ORIGIN, origin)),
                (message, result) -> handled.complete(result));
        handled.join().optionalExceptionResult().ifPresent(failure -> {
            throw failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
        });
    }

    public Optional<Incident> incident() {
        return incident.find(Streams.INCIDENT);
    }

    public Roster roster() {
        return roster.find(Streams.ROSTER).orElse(Roster.EMPTY);
    }

    public RadioPlan radioPlan() {
        return radio.find(Streams.RADIO).orElse(RadioPlan.EMPTY);
    }

    public Timetable timetable() {
        return timetable.now();
    }

    public Optional<Period> period(String period) {
        return periods.find(Streams.period(period));
    }

    static Object addressed(Command command, Situation situation) {
        if (command instanceof IncidentCommand own) {
            return new IncidentAggregate.ForIncident(own, situation);
        }
        if (command instanceof RadioCommand own) {
            return new RadioAggregate.ForRadio(own, situation);
        }
        return command instanceof RosterCommand own
                ? new RosterAggregate.ForRoster(own, situation)
                : new PeriodAggregate.ForPeriod((PeriodCommand) command, situation);
    }

    private <S, A extends StreamAggregate<S>> SnapshottingRepository<S, A> subscribe(
            Class<A> type, AggregateModel<A> model, EventStore store, ChainedStorageEngine engine) {
        SnapshottingRepository<S, A> repository = new SnapshottingRepository<>(
                EventSourcingRepository.builder(type)
                        .aggregateModel(model)
                        .eventStore(store)
                        .lockFactory(NullLockFactory.INSTANCE),
                engine);
        AggregateAnnotationCommandHandler.<A>builder()
                .aggregateType(type)
                .aggregateModel(model)
                .repository(repository)
                .build()
                .subscribe(bus);
        return repository;
    }
}
