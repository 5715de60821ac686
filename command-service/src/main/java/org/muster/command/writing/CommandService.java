package org.muster.command.writing;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.muster.command.intake.Order;
import org.muster.domain.input.Limits;
import org.muster.storage.log.EventLog;

/** The way in for every change to an incident. */
public final class CommandService implements AutoCloseable {
    /** An idle writer is dropped to free its state. Should two ever overlap, the log settles it as it does for two nodes. */
    private static final Duration IDLE = Duration.ofMinutes(30);

    private static final int WRITERS_KEPT = 200;
    private static final int SECONDS_TO_FINISH = 20;

    private final ExecutorService threads = Executors.newCachedThreadPool(work -> new Thread(work, "muster-writer"));
    private final LoadingCache<String, IncidentWriter> writers;

    public CommandService(EventLog log, Directory directory, Clock clock, Limits limits) {
        this.writers = Caffeine.newBuilder()
                .expireAfterAccess(IDLE)
                .maximumSize(WRITERS_KEPT)
                .build(incident -> new IncidentWriter(new Batches(incident, log, directory, clock, limits), threads));
    }

    /**
     * Queues an order. The answer comes once its events are on disk, or fails with {@link Refused} or {@link
     * StorageException}. Orders for one incident are decided in the order in which they were submitted.
     */
    public CompletableFuture<Ack> submit(Order order) {
        return writers.get(order.incident()).submit(order);
    }

    /** Submits an order and waits for its answer. */
    public Ack execute(Order order) {
        try {
            return submit(order).join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Lets the queued orders finish. */
    @Override
    public void close() {
        threads.shutdown();
        try {
            threads.awaitTermination(SECONDS_TO_FINISH, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
