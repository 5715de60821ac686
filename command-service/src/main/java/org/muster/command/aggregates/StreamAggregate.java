package org.muster.command.aggregates;

import org.axonframework.eventhandling.DomainEventMessage;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateLifecycle;
import org.jspecify.annotations.Nullable;
import org.muster.domain.log.Event;
import org.muster.domain.log.Recorded;
import org.muster.domain.log.Stamp;
import org.muster.domain.log.Subject;
import org.muster.storage.log.Streams;

/** What the aggregates share: an immutable state, null before the first event, that events and snapshots replace. */
abstract class StreamAggregate<S> {
    /** An aggregate's state, in the place of all its events so far. */
    record Snapshot<S>(S state) {}

    @AggregateIdentifier
    @SuppressWarnings("UnusedVariable") // Axon reads it.
    private @Nullable String stream;

    private @Nullable S state;

    abstract S evolve(@Nullable S before, Recorded recorded);

    final @Nullable S state() {
        return state;
    }

    /** Applies the command's event number {@code index}, counted from 0. */
    static void apply(Situation situation, int index, Subject subject, Event event) {
        Stamp first = situation.nextStamp();
        AggregateLifecycle.apply(
                new Recorded(new Stamp(first.position() + index, first.time(), first.actor()), subject, event));
    }

    @EventSourcingHandler
    final void on(Recorded recorded) {
        stream = Streams.of(recorded);
        state = evolve(state, recorded);
    }

    @EventSourcingHandler
    final void on(Snapshot<S> snapshot, DomainEventMessage<?> message) {
        stream = message.getAggregateIdentifier();
        state = snapshot.state();
    }
}
