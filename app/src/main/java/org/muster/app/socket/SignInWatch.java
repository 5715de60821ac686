package org.muster.app.socket;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.muster.app.accounts.AccessChanged;
import org.muster.app.accounts.Credentials;
import org.muster.app.accounts.SignedIn;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Closes each socket whose sign-in, token or account has ended or changed since its handshake. */
@Component
final class SignInWatch implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(SignInWatch.class);
    private static final int SIGN_IN_ENDED = 4401;
    private static final int SECONDS_BETWEEN_ROUNDS = 10;

    private final Credentials credentials;
    private final Map<Client, SignedIn> open = new ConcurrentHashMap<>();
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "muster-sign-ins"));
    private final Future<?> rounds;

    SignInWatch(Credentials credentials) {
        this.credentials = credentials;
        // The rounds find what expired or was ended on another node, and keep a wall's sign-in in use.
        this.rounds = timer.scheduleWithFixedDelay(
                () -> recheck(any -> true), SECONDS_BETWEEN_ROUNDS, SECONDS_BETWEEN_ROUNDS, TimeUnit.SECONDS);
    }

    void add(Client client, SignedIn sender) {
        open.put(client, sender);
        // It may have ended during the handshake.
        recheck(Map.of(client, sender), any -> true);
    }

    void remove(Client client) {
        open.remove(client);
    }

    @EventListener
    void accessChanged(AccessChanged change) {
        recheck(sender -> sender.getName().equals(change.account()));
    }

    @Override
    public void close() {
        rounds.cancel(false);
        timer.shutdown();
    }

    private void recheck(Predicate<SignedIn> which) {
        recheck(open, which);
    }

    private void recheck(Map<Client, SignedIn> clients, Predicate<SignedIn> which) {
        Map<String, Optional<SignedIn>> byCredential = new HashMap<>();
        try {
            clients.forEach((client, before) -> {
                if (which.test(before)) {
                    settle(
                            client,
                            before,
                            byCredential.computeIfAbsent(
                                    before.getCredentials().id(), id -> credentials.recheck(before)));
                }
            });
        } catch (RuntimeException failure) {
            // An outage signs nobody out, and must not stop the rounds.
            LOG.warn("Sign-ins could not be checked. {}", failure.getMessage());
        }
    }

    private void settle(Client client, SignedIn before, Optional<SignedIn> now) {
        if (now.isEmpty() || !now.get().getPrincipal().equals(before.getPrincipal())) {
            remove(client);
            client.close(now.isEmpty() ? SIGN_IN_ENDED : SocketOutlet.ROLE_LOST);
        }
    }
}
