package org.muster.app.commands;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;
import org.muster.domain.refusal.Reason;

/** A token bucket for each account, which holds one second's worth of commands. */
final class RateLimit {
    private static final double NANOS_PER_SECOND = 1e9;

    private record Bucket(double tokens, long at, boolean granted) {}

    private final int perSecond;
    private final LongSupplier nanoTime;
    private final Map<String, Bucket> buckets = new ConcurrentHashMap<>();

    RateLimit(int perSecond, LongSupplier nanoTime) {
        this.perSecond = perSecond;
        this.nanoTime = nanoTime;
    }

    void take(String account) {
        Bucket bucket = buckets.compute(account, (id, last) -> {
            long now = nanoTime.getAsLong();
            double tokens = last == null
                    ? perSecond
                    : Math.min(perSecond, last.tokens() + (now - last.at()) / NANOS_PER_SECOND * perSecond);
            return tokens >= 1 ? new Bucket(tokens - 1, now, true) : new Bucket(tokens, now, false);
        });
        if (!bucket.granted()) {
            throw Reason.RATE_LIMITED.refuse(perSecond);
        }
    }
}
