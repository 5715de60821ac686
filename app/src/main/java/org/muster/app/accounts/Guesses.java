package org.muster.app.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.domain.refusal.Cause;
import org.muster.storage.accounts.Account;
import org.muster.storage.log.Sha256;

/**
 * Slows down the guessing of passwords, and of pairing codes. Only an address that has itself guessed wrong is ever made to wait, so a stranger
 * elsewhere cannot lock anyone out.
 */
public final class Guesses {
    private static final int FREE_AT_A_USERNAME = 5;
    private static final int FREE_AT_ALL_USERNAMES = 100;
    private static final int SIGN_OF_AN_ATTACK = 20;
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);
    private static final Duration MEMORY = Duration.ofMinutes(15);
    private static final int MOST_REMEMBERED = 20_000;
    private static final int TURNS = 16;

    /** A null stands for any. */
    private record Source(
            @Nullable String username, @Nullable String address) {}

    private record Misses(int count, Instant first, Instant last) {
        /** The wait starts at a second, and doubles with each miss. */
        Duration waitAt(Instant now, int free) {
            if (count < free) {
                return Duration.ZERO;
            }
            long seconds = Math.min(LONGEST_WAIT.toSeconds(), 1L << Math.min(count - free, Integer.SIZE));
            return Duration.between(now, last.plusSeconds(seconds));
        }
    }

    private final Clock clock;
    private final Cause tooMany;
    private final Map<Source, Misses> misses = new LinkedHashMap<>();
    private final List<Object> turns = Stream.generate(Object::new).limit(TURNS).toList();

    /** @param tooMany the refusal, which takes the seconds to wait */
    public Guesses(Clock clock, Cause tooMany) {
        this.tooMany = tooMany;
        this.clock = clock;
    }

    /** Runs the check of a guess, unless this address must wait. */
    public boolean attempt(String username, String address, BooleanSupplier check) {
        // A digest, since what was typed may be very long, or a password in the wrong box.
        Source source = new Source(Sha256.of(Account.key(username).getBytes(UTF_8)), address);
        // Guesses sent all at once take turns, so each is counted before the next is let through.
        synchronized (turns.get(Math.floorMod(source.hashCode(), TURNS))) {
            admit(source);
            boolean right = check.getAsBoolean();
            count(source, right);
            return right;
        }
    }

    private synchronized void admit(Source source) {
        Instant now = clock.instant();
        boolean attacked = recent(new Source(source.username(), null)).count() >= SIGN_OF_AN_ATTACK;
        long millis = Math.max(
                recent(source).waitAt(now, attacked ? 1 : FREE_AT_A_USERNAME).toMillis(),
                recent(new Source(null, source.address()))
                        .waitAt(now, FREE_AT_ALL_USERNAMES)
                        .toMillis());
        if (millis > 0) {
            throw tooMany.refuse((millis + 999) / 1000);
        }
    }

    private synchronized void count(Source source, boolean right) {
        if (right) {
            misses.remove(source);
            return;
        }
        for (Source counted :
                List.of(source, new Source(source.username(), null), new Source(null, source.address()))) {
            Misses before = recent(counted);
            misses.remove(counted);
            misses.put(counted, new Misses(before.count() + 1, before.first(), clock.instant()));
        }
        while (misses.size() > MOST_REMEMBERED) {
            misses.remove(misses.keySet().iterator().next());
        }
    }

    private Misses recent(Source source) {
        Misses known = misses.get(source);
        Instant now = clock.instant();
        return known != null && now.isBefore(known.first().plus(MEMORY)) ? known : new Misses(0, now, now);
    }
}
