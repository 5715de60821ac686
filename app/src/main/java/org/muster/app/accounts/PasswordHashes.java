package org.muster.app.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.storage.log.Sha256;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.security.crypto.password.DelegatingPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;

/** Hashes passwords. Each hash names its scheme, so that a later release can bring in another. */
final class PasswordHashes {
    private static final int SHORTEST = 8;
    private static final int LONGEST = 200;
    private static final String SCHEME = "bcrypt-sha256";
    private static final PasswordEncoder ENCODER =
            new DelegatingPasswordEncoder(SCHEME, Map.of(SCHEME, new WholePasswordBcrypt()));

    private PasswordHashes() {}

    static String of(String password) {
        int length = password.codePointCount(0, password.length());
        if (length < SHORTEST || length > LONGEST) {
            throw AccountRefusal.INVALID_PASSWORD.refuse(SHORTEST, LONGEST);
        }
        return ENCODER.encode(password);
    }

    /** With no hash it does the same work, so that the time taken does not tell who has an account. */
    static boolean matches(String password, String hash) {
        if (hash.isEmpty()) {
            ENCODER.encode(password);
            return false;
        }
        return ENCODER.matches(password, hash);
    }

    /** bcrypt reads only 72 bytes, so it is given a digest of the whole password. */
    private static final class WholePasswordBcrypt implements PasswordEncoder {
        private final PasswordEncoder bcrypt = new BCryptPasswordEncoder();

        @Override
        public String encode(@Nullable CharSequence password) {
            return requireNonNull(bcrypt.encode(digest(password)));
        }

        @Override
        public boolean matches(@Nullable CharSequence password, @Nullable String hash) {
            return bcrypt.matches(digest(password), hash);
        }

        /** Keyboards differ in how they compose an accent. The prefix makes other sites' leaked digests useless here. */
        private static String digest(@Nullable CharSequence password) {
            return Sha256.of(
                    ("muster:" + Normalizer.normalize(requireNonNull(password), Normalizer.Form.NFKC)).getBytes(UTF_8));
        }
    }
}
