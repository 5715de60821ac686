package org.muster.command.writing;

import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.muster.command.aggregates.Aggregates;
import org.muster.command.aggregates.Situation;
import org.muster.command.intake.Order;
import org.muster.domain.input.Limits;
import org.muster.domain.log.Stamp;
import org.muster.domain.refusal.Reason;
import org.muster.storage.StorageException;
import org.muster.storage.axon.ChainedStorageEngine;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.Head;

/** Decides and commits batches of one incident's orders. One thread at a time may use it. */
final class Batches {
    /** What became of an order; it can be told once the batch is on disk. */
    @FunctionalInterface
    interface Outcome {
        void tell(CompletableFuture<Ack> answer);
    }

    private final String incident;
    private final EventLog log;
    private final Directory directory;
    private final Clock clock;
    private final Limits limits;
    private final ChainedStorageEngine engine;
    private final Aggregates aggregates;

    /** False at first, and after any flush that failed: one that threw may still have reached the disk. */
    private boolean caughtUp;

    Batches(String incident, EventLog log, Directory directory, Clock clock, Limits limits) {
        this.incident = incident;
        this.log = log;
        this.directory = directory;
        this.clock = clock;
        this.limits = limits;
        this.engine = new ChainedStorageEngine(log, incident);
        this.aggregates = new Aggregates(engine);
    }

    /** The orders' outcomes, once durable. If another node writes first, all are decided again on what it wrote. */
    List<Outcome> commit(List<Order> orders) {
        List<Outcome> outcomes;
        do {
            if (!caughtUp) {
                engine.catchUp();
            }
            caughtUp = false;
            Map<String, Entry> done = new HashMap<>(log.lastEventsOf(
                    incident,
                    orders.stream().map(order -> order.origin().commandId()).toList()));
            outcomes = orders.stream().map(order -> outcomeOf(order, done)).toList();
            caughtUp = engine.flush();
        } while (!caughtUp);
        return outcomes;
    }

    private Outcome outcomeOf(Order order, Map<String, Entry> done) {
        try {
            Ack ack = Ack.of(lastEventOf(order, done));
            return answer -> answer.complete(ack);
        } catch (StorageException wholeBatchFails) {
            throw wholeBatchFails;
        } catch (RuntimeException refusalOrFault) {
            return answer -> answer.completeExceptionally(refusalOrFault);
        }
    }

    private Entry lastEventOf(Order order, Map<String, Entry> done) {
        String commandId = order.origin().commandId();
        Entry earlier = done.get(commandId);
        if (earlier != null && isResend(order, earlier)) {
            return earlier;
        }
        Situation situation = new OrderSituation(order, nextStamp(order), limits, aggregates, engine, directory);
        order.command().admit(situation);
        if (earlier != null) {
            throw Reason.COMMAND_ID_REUSED.refuse(commandId);
        }
        aggregates.handle(order.command(), order.origin(), situation);
        if (engine.head().position() < situation.nextStamp().position()) {
            throw Reason.UNCHANGED.refuse();
        }
        done.put(commandId, engine.lastStaged());
        return engine.lastStaged();
    }

    private static boolean isResend(Order order, Entry earlier) {
        return earlier.origin().equals(order.origin())
                && earlier.recorded()
                        .stamp()
                        .actor()
                        .id()
                        .equals(order.caller().actor().id());
    }

    /** Time never runs backwards in a log, whatever the clock does, so that each moment names one position. */
    private Stamp nextStamp(Order order) {
        Head head = engine.head();
        Instant now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
        return new Stamp(
                head.position() + 1,
                now.isBefore(head.time()) ? head.time() : now,
                order.caller().actor());
    }
}
