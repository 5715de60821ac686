package org.muster.query.wall;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MaskingTest {
    /** Six digits are an area code and an exchange, which ring nobody. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "970-555-0142",
                "(970) 555-0142",
                "970.555.0142",
                "9705550142",
                "+52 55 5512 0142",
                "(11) 98765-4321",
                "970–555–0142"
            })
    void a_number_never_shows_more_than_six_digits_while_it_is_typed(String number) {
        for (int typed = 1; typed <= number.length(); typed++) {
            String shown = Masking.WHILE_TYPED.of("Call " + number.substring(0, typed));
            assertThat(shown.replaceAll("\\D", "")).as(shown).hasSizeLessThanOrEqualTo(6);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "168.0500 N",
                "151.1375 110.9",
                "0600-1800",
                "2026-07-14 0600",
                "10500 ft",
                "N 34 12.345 W 119 45.678",
                "-105.27053",
                "DP 4, 5"
            })
    void frequencies_times_and_places_stay_readable(String text) {
        assertThat(Masking.WHILE_TYPED.of(text)).isEqualTo(text);
    }
}
