package org.muster.storage.proof;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.muster.domain.naming.Spelling;

/** Hears how far a long task is. It is told at every step, and must be quick. */
@FunctionalInterface
public interface Progress {
    Progress UNWATCHED = (stage, done, total) -> {};

    /** A task goes through some of these, in this order. */
    enum Stage {
        RECEIVING,
        CHECKING,
        REPLAYING,
        STORING,
        EVENTS,
        HISTORY,
        REVISIONS;

        @Override
        public String toString() {
            return Spelling.camel(name());
        }
    }

    void at(Stage stage, long done, long total);

    /** Passes on nothing of a task that is over within the pause. */
    static Progress atMostEvery(Duration pause, Progress slow) {
        AtomicLong last = new AtomicLong(System.nanoTime());
        return (stage, done, total) -> {
            long now = System.nanoTime();
            if (now - last.get() >= pause.toNanos()) {
                last.set(now);
                slow.at(stage, done, total);
            }
        };
    }
}
