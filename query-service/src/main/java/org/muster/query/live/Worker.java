package org.muster.query.live;

import java.time.Duration;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A thread that owns some state, so that the state needs no locks. Work that arrives after closing is dropped. */
public final class Worker implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Worker.class);
    private static final int SECONDS_TO_FINISH = 5;

    private final ScheduledThreadPoolExecutor thread;

    public Worker(String name) {
        this.thread = new ScheduledThreadPoolExecutor(
                1, work -> new Thread(work, name), new ThreadPoolExecutor.DiscardPolicy());
        thread.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    }

    public void run(Runnable work) {
        after(Duration.ZERO, work);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Failures are logged below.
    public void after(Duration delay, Runnable work) {
        thread.schedule(
                () -> {
                    try {
                        work.run();
                    } catch (RuntimeException | VirtualMachineError e) {
                        LOG.error("A live update failed", e);
                    }
                },
                delay.toMillis(),
                TimeUnit.MILLISECONDS);
    }

    @Override
    public void close() {
        thread.shutdown();
        try {
            thread.awaitTermination(SECONDS_TO_FINISH, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
