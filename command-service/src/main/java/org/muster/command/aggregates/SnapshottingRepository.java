package org.muster.command.aggregates;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.axonframework.eventhandling.GenericDomainEventMessage;
import org.axonframework.eventsourcing.EventSourcedAggregate;
import org.axonframework.eventsourcing.EventSourcingRepository;
import org.axonframework.messaging.unitofwork.CurrentUnitOfWork;
import org.axonframework.modelling.command.AggregateNotFoundException;
import org.jspecify.annotations.Nullable;
import org.muster.storage.axon.ChainedStorageEngine;

/** Snapshots an aggregate whenever it has been loaded or changed. State is immutable, so a snapshot is one reference. */
final class SnapshottingRepository<S, A extends StreamAggregate<S>> extends EventSourcingRepository<A> {
    private final ChainedStorageEngine engine;

    SnapshottingRepository(Builder<A> builder, ChainedStorageEngine engine) {
        super(builder);
        this.engine = engine;
    }

    /** An aggregate's state, for a decision of another. */
    Optional<S> find(String stream) {
        try {
            return Optional.ofNullable(
                    doLoadWithLock(stream, null).getAggregateRoot().state());
        } catch (AggregateNotFoundException none) {
            return Optional.empty();
        }
    }

    @Override
    protected EventSourcedAggregate<A> doLoadWithLock(String stream, @Nullable Long expectedVersion) {
        EventSourcedAggregate<A> aggregate = super.doLoadWithLock(stream, expectedVersion);
        snapshot(aggregate);
        return aggregate;
    }

    @Override
    protected void doSaveWithLock(EventSourcedAggregate<A> aggregate) {
        CurrentUnitOfWork.get().afterCommit(committed -> snapshot(aggregate));
    }

    private void snapshot(EventSourcedAggregate<A> aggregate) {
        StreamAggregate.Snapshot<S> snapshot = new StreamAggregate.Snapshot<>(
                requireNonNull(aggregate.getAggregateRoot().state()));
        engine.storeSnapshot(new GenericDomainEventMessage<>(
                aggregate.type(), aggregate.identifierAsString(), engine.head().position(), snapshot));
    }
}
