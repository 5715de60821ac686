package org.muster.app.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.muster.domain.Story;

class RateLimitTest {
    private final AtomicLong nanos = new AtomicLong();
    private final RateLimit limit = new RateLimit(2, nanos::get);

    @Test
    void an_account_gets_a_seconds_worth_at_once_and_more_as_time_passes() {
        limit.take("rosa");
        nanos.addAndGet(Duration.ofMinutes(1).toNanos());
        limit.take("rosa");
        limit.take("rosa");
        assertThat(Story.refusalOf(() -> limit.take("rosa")).code()).isEqualTo("rate-limited");
        limit.take("kim");
        nanos.addAndGet(Duration.ofMillis(500).toNanos());
        limit.take("rosa");

        assertThat(Story.refusalOf(() -> limit.take("rosa")).args()).containsEntry("limit", "2");
    }
}
