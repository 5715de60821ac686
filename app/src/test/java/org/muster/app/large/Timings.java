package org.muster.app.large;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;

/** How long each of several runs of something took. */
record Timings(List<Double> millis) {
    Timings {
        millis = millis.stream().sorted().toList();
    }

    static Timings of(int times, IntConsumer work) {
        return paced(times, Integer.MAX_VALUE, work);
    }

    /** One run at a time, and none before it is due. */
    static Timings paced(int times, int perSecond, IntConsumer work) {
        long start = System.nanoTime();
        List<Double> millis = new ArrayList<>();
        for (int i = 0; i < times; i++) {
            LockSupport.parkNanos(start + TimeUnit.SECONDS.toNanos(i) / perSecond - System.nanoTime());
            long began = System.nanoTime();
            work.accept(i);
            millis.add((System.nanoTime() - began) / 1e6);
        }
        return new Timings(millis);
    }

    double quantile(double share) {
        return millis.get((int) Math.ceil(millis.size() * share) - 1);
    }

    void print(String what) {
        System.out.printf(
                "%s, %d times: median %.1f ms, p99 %.1f ms, slowest %.1f ms%n",
                what, millis.size(), quantile(0.5), quantile(0.99), quantile(1));
    }
}
