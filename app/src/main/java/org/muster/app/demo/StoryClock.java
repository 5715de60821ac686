package org.muster.app.demo;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Shows the story's time while the story is played, and the real time before and after. */
final class StoryClock extends Clock {
    private final Clock real;
    private volatile @Nullable Instant story;

    StoryClock(Clock real) {
        this.real = real;
    }

    void set(Instant time) {
        story = time;
    }

    void release() {
        story = null;
    }

    @Override
    public Instant instant() {
        return Objects.requireNonNullElseGet(story, real::instant);
    }

    @Override
    public ZoneId getZone() {
        return real.getZone();
    }

    @Override
    public Clock withZone(ZoneId zone) {
        return real.withZone(zone);
    }
}
