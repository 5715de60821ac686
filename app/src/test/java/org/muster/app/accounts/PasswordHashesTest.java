package org.muster.app.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class PasswordHashesTest {
    @Test
    void the_last_character_of_the_longest_password_counts() {
        String start = "🔥".repeat(199);
        String hash = PasswordHashes.of(start + "a");
        assertThat(PasswordHashes.matches(start + "a", hash)).isTrue();
        assertThat(PasswordHashes.matches(start + "b", hash)).isFalse();
    }

    @Test
    void an_accent_matches_however_it_was_typed() {
        assertThat(PasswordHashes.matches("contrasen\u0303a", PasswordHashes.of("contraseña")))
                .isTrue();
    }

    @Test
    void an_account_with_no_password_matches_none() {
        assertThat(PasswordHashes.matches("", "")).isFalse();
    }

    @Test
    void a_password_has_8_to_200_characters() {
        assertThat(PasswordHashes.of("12345678")).startsWith("{bcrypt-sha256}");
        assertThatThrownBy(() -> PasswordHashes.of("1234567")).hasMessageContaining("8 to 200");
        assertThatThrownBy(() -> PasswordHashes.of("a".repeat(201))).hasMessageContaining("8 to 200");
    }
}
