package org.muster.storage.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StoredTimeTest {
    @Test
    void every_time_is_read_as_it_was_written() {
        Random random = new Random(204);
        for (int i = 0; i < 2_000; i++) {
            long millis = random.nextLong(Instant.parse("9999-12-31T23:59:59Z").toEpochMilli());
            Instant time = i % 2 == 0 ? Instant.ofEpochMilli(millis) : Instant.ofEpochSecond(millis / 1_000);

            assertThat(StoredTime.parse(time.toString())).contains(time);
        }
    }

    @Test
    void an_unusual_spelling_means_what_the_standard_says() {
        for (String text : List.of(
                "2026-12-31T24:00:00Z",
                "2016-12-31T23:59:60Z",
                "2026-07-14T02:00:22.5Z",
                "2026-07-14T02:00:22.123456789Z",
                "2026-07-14T02:00:22-06:00",
                "+12026-07-14T02:00:22Z")) {
            assertThat(StoredTime.parse(text)).contains(Instant.parse(text));
        }
    }

    @Test
    void what_is_no_time_is_never_read_as_one() {
        assertThat(List.of(
                        "",
                        "2026-02-30T02:00:22Z",
                        "2026-07-14T25:00:22.150Z",
                        "2026-07-14 02:00:22Z",
                        "2026-07-1xT02:00:22Z"))
                .allMatch(text -> StoredTime.parse(text).isEmpty());
    }
}
