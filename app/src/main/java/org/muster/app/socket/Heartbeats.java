package org.muster.app.socket;

import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The server drives the heartbeat, because a background tab's timers all but stop. */
final class Heartbeats implements AutoCloseable {
    private static final long MILLIS_BETWEEN = 5000;

    private final Clock clock;
    private final ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(
            1, work -> new Thread(work, "muster-heartbeat"), new ThreadPoolExecutor.DiscardPolicy());

    Heartbeats(Clock clock) {
        this.clock = clock;
        timer.setRemoveOnCancelPolicy(true);
    }

    /** Each socket beats in its own time: a thousand at once would hold up the edits behind them. */
    void add(Client client) {
        long first = ThreadLocalRandom.current().nextLong(MILLIS_BETWEEN);
        Future<?> beating = timer.scheduleWithFixedDelay(
                () -> client.beat(message()), first, MILLIS_BETWEEN, TimeUnit.MILLISECONDS);
        client.whenClosed(() -> beating.cancel(false));
    }

    @Override
    public void close() {
        timer.shutdown();
    }

    private String message() {
        return "{\"type\":\"heartbeat\",\"time\":\"" + clock.instant().truncatedTo(ChronoUnit.MILLIS) + "\"}";
    }
}
