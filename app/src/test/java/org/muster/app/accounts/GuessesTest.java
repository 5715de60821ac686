package org.muster.app.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.muster.domain.refusal.Refused;

class GuessesTest {
    private final MovableClock clock = new MovableClock();
    private final Guesses guesses = new Guesses(clock, AccountRefusal.TOO_MANY_GUESSES);

    @Test
    void after_five_misses_the_wait_doubles_up_to_a_minute() {
        List<Integer> waits = new ArrayList<>();
        for (int i = 0; i < 13; i++) {
            waits.add(waitThenMiss(i % 2 == 0 ? "chief" : "CHIEF", "stranger"));
        }
        assertThat(waits).containsExactly(0, 0, 0, 0, 0, 1, 2, 4, 8, 16, 32, 60, 60);
    }

    @Test
    void strangers_elsewhere_never_make_the_owner_wait_but_get_one_free_guess_each() {
        IntStream.range(0, 20).forEach(address -> waitThenMiss("chief", "stranger" + address));
        assertThat(waitThenMiss("chief", "another")).isZero();
        assertThat(waitThenMiss("chief", "another")).isEqualTo(1);
        assertThat(guesses.attempt("chief", "own laptop", () -> true)).isTrue();
    }

    @Test
    void an_address_that_tries_many_usernames_is_slowed() {
        assertThat(IntStream.range(0, 100)
                        .map(user -> waitThenMiss("user" + user, "stranger"))
                        .sum())
                .isZero();
        assertThat(waitThenMiss("chief", "stranger")).isEqualTo(1);
    }

    @Test
    void a_days_slips_at_a_shared_address_do_not_add_up() {
        for (int user = 0; user < 300; user++) {
            assertThat(waitThenMiss("user" + user, "office")).isZero();
            clock.advance(Duration.ofMinutes(5));
        }
    }

    @Test
    void the_right_password_clears_the_misses_before_it() {
        for (int day = 0; day < 3; day++) {
            assertThat(IntStream.range(0, 4)
                            .map(i -> waitThenMiss("chief", "laptop"))
                            .sum())
                    .isZero();
            guesses.attempt("chief", "laptop", () -> true);
        }
    }

    @Test
    void guesses_sent_all_at_once_gain_nothing() throws InterruptedException {
        AtomicInteger checked = new AtomicInteger();
        ExecutorService threads = Executors.newFixedThreadPool(20);
        threads.invokeAll(Collections.<Callable<Boolean>>nCopies(
                20,
                () -> guesses.attempt("chief", "stranger", () -> {
                    checked.incrementAndGet();
                    return PasswordHashes.matches("guess", "");
                })));
        threads.shutdown();
        assertThat(checked).hasValue(5);
    }

    /** The seconds that it was told to wait. */
    private int waitThenMiss(String username, String address) {
        try {
            guesses.attempt(username, address, () -> false);
            return 0;
        } catch (Refused refused) {
            int seconds = Integer.parseInt(refused.refusal().args().get("seconds"));
            clock.advance(Duration.ofSeconds(seconds));
            guesses.attempt(username, address, () -> false);
            return seconds;
        }
    }
}
