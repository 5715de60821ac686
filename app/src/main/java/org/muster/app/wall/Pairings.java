package org.muster.app.wall;

import java.math.BigInteger;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.crypto.SecretKey;
import org.muster.app.accounts.Guesses;
import org.muster.app.grants.GrantRefusal;
import org.muster.storage.keys.Hmac;
import org.muster.storage.nodes.Noticeboard;

/**
 * The screens that are showing a code. A code is derived from the screen's secret and the server's key, so it is the same
 * on every node and after a restart, and nobody can work out a secret that has a given code. Seeing a code gives nothing.
 */
final class Pairings {
    /** No vowels, so no words; and no digits, so nothing to mistake for a letter. */
    private static final String LETTERS = "BCDFGHJKLMNPQRSTVWXZ";

    private static final int LENGTH = 6;
    private static final String SUBJECT = "pairing";
    /** A screen asks every few seconds for as long as it shows its code. */
    private static final Duration LIFE = Duration.ofMinutes(1);

    private static final int MOST = 500;
    private static final int MOST_FROM_ONE_ADDRESS = 20;

    private record Waiting(String grant, String address, Instant until) {}

    private final SecretKey key;
    private final Clock clock;
    private final Noticeboard noticeboard;
    private final Guesses guesses;
    private final Map<String, Waiting> here = new LinkedHashMap<>();
    private volatile List<Waiting> elsewhere = List.of();

    Pairings(SecretKey key, Clock clock, Noticeboard noticeboard) {
        this.key = key;
        this.clock = clock;
        this.noticeboard = noticeboard;
        this.guesses = new Guesses(clock, GrantRefusal.TOO_MANY_WRONG_CODES);
        noticeboard.listen((subject, notes) -> {
            if (subject.equals(SUBJECT)) {
                elsewhere = notes.stream()
                        .flatMap(String::lines)
                        .map(Pairings::read)
                        .toList();
            }
        });
    }

    /** Notes that a screen waits for the grant with this id, and gives its code. */
    synchronized String offer(String grant, String address) {
        Instant now = clock.instant();
        here.values()
                .removeIf(waiting ->
                        waiting.until().isBefore(now) || waiting.grant().equals(grant));
        long fromThere = here.values().stream()
                .filter(waiting -> waiting.address().equals(address))
                .count();
        if (here.size() >= MOST || fromThere >= MOST_FROM_ONE_ADDRESS) {
            throw GrantRefusal.TOO_MANY_SCREENS.refuse();
        }
        here.put(grant, new Waiting(grant, address, now.plus(LIFE)));
        noticeboard.post(
                SUBJECT,
                here.values().stream()
                        .map(waiting -> waiting.grant() + " " + waiting.until())
                        .collect(Collectors.joining("\n")));
        return codeOf(grant);
    }

    /** The id of the grant that the screen with this code waits for. If two show it, neither can be told from the other. */
    synchronized String claim(String typed, String account) {
        String code = typed.toUpperCase(Locale.ROOT).replaceAll("[\\s-]", "");
        List<String> showing = Stream.concat(here.values().stream(), elsewhere.stream())
                .filter(waiting -> waiting.until().isAfter(clock.instant()))
                .map(Waiting::grant)
                .distinct()
                .filter(grant -> codeOf(grant).equals(code))
                .toList();
        // Counted by account, from whatever address: a planner could otherwise take over another incident's screen.
        if (!guesses.attempt(account, account, () -> showing.size() == 1)) {
            throw GrantRefusal.NO_SUCH_CODE.refuse();
        }
        // A paired screen asks no more, and must not keep the next one waiting.
        here.remove(showing.get(0));
        return showing.get(0);
    }

    private String codeOf(String grant) {

        String digits = new BigInteger(1, Hmac.of(key, grant)).toString(LETTERS.length());
        StringBuilder code = new StringBuilder();
        digits.substring(digits.length() - LENGTH)
                .chars()
                .forEach(digit -> code.append(LETTERS.charAt(Character.digit(digit, LETTERS.length()))));
        return code.toString();
    }

    private static Waiting read(String line) {
        String[] parts = line.split(" ", 2);
        return new Waiting(parts[0], "", Instant.parse(parts[1]));
    }
}
