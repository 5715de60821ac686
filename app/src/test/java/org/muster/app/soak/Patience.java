package org.muster.app.soak;

import java.time.Duration;
import java.util.function.Supplier;

/** Bounds a wait that has work to do between its looks. */
final class Patience {
    private static final Duration LONGEST = Duration.ofMinutes(2);

    private final long began = System.nanoTime();

    void check(Supplier<String> awaited) {
        if (System.nanoTime() - began > LONGEST.toNanos()) {
            throw new AssertionError("Waited " + LONGEST.toSeconds() + " s in vain for " + awaited.get());
        }
    }
}
