package org.muster.app.socket;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes messages one at a time without blocking anyone, and gives up on a reader that falls too far behind. */
final class SendQueue {
    /** Starts a write, and later says whether it succeeded, on any thread. */
    @FunctionalInterface
    interface Wire {
        void write(String message, Consumer<Boolean> done);
    }

    private static final Logger LOG = LoggerFactory.getLogger(SendQueue.class);

    private final Wire wire;
    private final long capacity;
    private final Runnable giveUp;
    private final Deque<String> waiting = new ArrayDeque<>();
    private final List<Runnable> onDrained = new ArrayList<>();
    private long waitingLength;
    private boolean writing;
    private boolean stopped;

    /** The capacity is in characters. */
    SendQueue(Wire wire, long capacity, Runnable giveUp) {
        this.wire = wire;
        this.capacity = capacity;
        this.giveUp = giveUp;
    }

    void send(String message) {
        boolean overflows;
        boolean starts;
        synchronized (this) {
            if (stopped) {
                return;
            }
            overflows = waitingLength > capacity;
            starts = !writing;
            writing = true;
            waiting.add(message);
            waitingLength += message.length();
        }
        if (overflows) {
            fail();
        } else if (starts) {
            writeWaiting();
        }
    }

    void whenDrained(Runnable action) {
        synchronized (this) {
            if (writing || stopped) {
                onDrained.add(action);
                return;
            }
        }
        action.run();
    }

    /** Returns whether it was still running. */
    synchronized boolean stop() {
        boolean wasRunning = !stopped;
        stopped = true;
        waiting.clear();
        onDrained.clear();
        return wasRunning;
    }

    /** Whichever comes second of the write's return and its callback goes on, so quick writes loop and do not recurse. */
    private void writeWaiting() {
        for (String message = next(); message != null; message = next()) {
            AtomicBoolean otherIsDone = new AtomicBoolean();
            write(message, succeeded -> {
                if (!succeeded) {
                    fail();
                } else if (otherIsDone.getAndSet(true)) {
                    writeWaiting();
                }
            });
            if (!otherIsDone.getAndSet(true)) {
                return;
            }
        }
    }

    /** A write that races the socket's closing can throw almost anything, which must not reach whoever is sending. */
    private void write(String message, Consumer<Boolean> done) {
        try {
            wire.write(message, done);
        } catch (RuntimeException closedMeanwhile) {
            LOG.debug("A write failed as it began", closedMeanwhile);
            done.accept(false);
        }
    }

    private @Nullable String next() {
        List<Runnable> actions;
        synchronized (this) {
            String message = waiting.poll();
            if (message != null) {
                waitingLength -= message.length();
                return message;
            }
            writing = false;
            actions = List.copyOf(onDrained);
            onDrained.clear();
        }
        actions.forEach(Runnable::run);
        return null;
    }

    private void fail() {
        if (stop()) {
            giveUp.run();
        }
    }
}
