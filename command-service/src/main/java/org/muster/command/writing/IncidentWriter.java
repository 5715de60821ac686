package org.muster.command.writing;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.muster.command.intake.Order;
import org.muster.domain.refusal.Reason;

/** An incident's queue of orders. Whatever arrives during one flush is the next batch, so load makes batches. */
final class IncidentWriter {
    private static final int LARGEST_BATCH = 256;

    private record Waiting(Order order, CompletableFuture<Ack> answer) {}

    private final BlockingQueue<Waiting> queue = new LinkedBlockingQueue<>();
    private final AtomicBoolean running = new AtomicBoolean();
    private final Batches batches;
    private final Executor threads;

    IncidentWriter(Batches batches, Executor threads) {
        this.batches = batches;
        this.threads = threads;
    }

    CompletableFuture<Ack> submit(Order order) {
        CompletableFuture<Ack> answer = new CompletableFuture<>();
        queue.add(new Waiting(order, answer));
        if (running.compareAndSet(false, true)) {
            try {
                threads.execute(this::drain);
            } catch (RejectedExecutionException stopping) {
                running.set(false);
                fail(take(Integer.MAX_VALUE), Reason.STORAGE_UNAVAILABLE.refuse());
            }
        }
        return answer;
    }

    private void drain() {
        do {
            commit(take(LARGEST_BATCH));
            running.set(false);
        } while (!queue.isEmpty() && running.compareAndSet(false, true));
    }

    private void commit(List<Waiting> batch) {
        try {
            Iterator<Batches.Outcome> outcomes =
                    batches.commit(batch.stream().map(Waiting::order).toList()).iterator();
            batch.forEach(waiting -> outcomes.next().tell(waiting.answer()));
        } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
            fail(batch, failure);
        }
    }

    private List<Waiting> take(int most) {
        List<Waiting> batch = new ArrayList<>();
        queue.drainTo(batch, most);
        return batch;
    }

    private static void fail(List<Waiting> batch, Throwable failure) {
        batch.forEach(waiting -> waiting.answer().completeExceptionally(failure));
    }
}
