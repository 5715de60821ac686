package org.muster.app.socket;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SendQueueTest {
    private final List<String> written = new ArrayList<>();
    private final Deque<Consumer<Boolean>> unfinished = new ArrayDeque<>();
    private final AtomicInteger gaveUp = new AtomicInteger();
    private final SendQueue queue = new SendQueue(
            (message, done) -> {
                written.add(message);
                unfinished.add(done);
            },
            5,
            gaveUp::incrementAndGet);

    @Test
    void messages_go_out_one_at_a_time_and_in_order() {
        AtomicBoolean drained = new AtomicBoolean();
        queue.send("a");
        queue.send("b");
        queue.whenDrained(() -> drained.set(true));
        assertThat(written).containsExactly("a");
        unfinished.remove().accept(true);
        assertThat(written).containsExactly("a", "b");
        assertThat(drained).isFalse();
        unfinished.remove().accept(true);

        assertThat(drained).isTrue();
    }

    @Test
    void a_reader_that_stops_is_given_up_once_and_is_sent_nothing_after_the_gap() {
        Stream.of("first", "123456", "over", "later").forEach(queue::send);
        unfinished.remove().accept(true);

        assertThat(gaveUp).hasValue(1);
        assertThat(written).containsExactly("first");
    }

    @Test
    void a_write_that_throws_ends_that_socket_once_and_troubles_no_sender() {
        SendQueue broken = new SendQueue(
                (message, done) -> {
                    written.add(message);
                    throw new IllegalArgumentException("newPosition > limit");
                },
                Long.MAX_VALUE,
                gaveUp::incrementAndGet);

        Stream.of("first", "later").forEach(broken::send);

        assertThat(gaveUp).hasValue(1);
        assertThat(written).containsExactly("first");
    }

    @Test
    void a_long_queue_of_writes_that_finish_at_once_does_not_overflow_the_stack() {
        SendQueue quick = new SendQueue(
                (message, done) -> {
                    written.add(message);
                    if (written.size() == 1) {
                        unfinished.add(done);
                    } else {
                        done.accept(true);
                    }
                },
                Long.MAX_VALUE,
                gaveUp::incrementAndGet);
        IntStream.range(0, 100_000).forEach(i -> quick.send("m"));
        unfinished.remove().accept(true);

        assertThat(written).hasSize(100_000);
    }
}
