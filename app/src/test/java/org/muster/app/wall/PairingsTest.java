package org.muster.app.wall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.domain.Story.refusalOf;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import javax.crypto.SecretKey;
import org.junit.jupiter.api.Test;
import org.muster.app.grants.GrantRefusal;
import org.muster.storage.keys.ServerKey;
import org.muster.storage.nodes.Noticeboard;

class PairingsTest {
    private final SecretKey key = ServerKey.generate().derive("pairing");
    private final List<BiConsumer<String, List<String>>> nodes = new ArrayList<>();
    private final Noticeboard board = new Noticeboard() {
        @Override
        public void post(String subject, String note) {
            nodes.forEach(node -> node.accept(subject, List.of(note)));
        }

        @Override
        public void listen(BiConsumer<String, List<String>> listener) {
            nodes.add(listener);
        }
    };
    private final Pairings node = new Pairings(key, Clock.systemUTC(), board);

    @Test
    void a_code_shown_by_one_node_is_confirmed_on_another_while_the_screen_still_shows_it() {
        Pairings other = new Pairings(key, Clock.systemUTC(), board);
        Pairings later = new Pairings(key, Clock.offset(Clock.systemUTC(), Duration.ofMinutes(2)), board);

        String code = node.offer("screen", "10.0.0.7");

        assertThat(code).matches("[B-Z]{6}");
        assertThat(other.claim(code.substring(0, 3) + " - " + code.substring(3).toLowerCase(Locale.ROOT), "rosa"))
                .isEqualTo("screen");
        assertThat(refusalOf(() -> later.claim(code, "rosa")).cause()).isEqualTo(GrantRefusal.NO_SUCH_CODE);
    }

    @Test
    void an_account_that_guesses_codes_must_wait_even_with_the_right_one_and_nobody_else_does() {
        Pairings still = new Pairings(key, Clock.fixed(Instant.now(), ZoneOffset.UTC), board);
        String code = still.offer("screen", "10.0.0.7");
        for (int guess = 0; guess < 5; guess++) {
            assertThat(refusalOf(() -> still.claim("AAAAAA", "kim")).cause()).isEqualTo(GrantRefusal.NO_SUCH_CODE);
        }

        assertThat(refusalOf(() -> still.claim(code, "kim")).cause()).isEqualTo(GrantRefusal.TOO_MANY_WRONG_CODES);
        assertThat(still.claim(code, "rosa")).isEqualTo("screen");
    }

    @Test
    void one_address_cannot_crowd_out_the_others() {
        for (int screen = 0; screen < 20; screen++) {
            node.offer("screen" + screen, "10.0.0.7");
        }

        assertThat(refusalOf(() -> node.offer("one more", "10.0.0.7")).cause())
                .isEqualTo(GrantRefusal.TOO_MANY_SCREENS);
        assertThat(node.claim(node.offer("screen3", "10.0.0.7"), "rosa")).isEqualTo("screen3");
        assertThat(node.claim(node.offer("elsewhere", "10.0.0.8"), "rosa")).isEqualTo("elsewhere");
    }
}
