package org.muster.app.socket;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.muster.app.accounts.AccessChanged;
import org.muster.app.accounts.Credentials;
import org.muster.app.accounts.SignedIn;
import org.muster.storage.Storage;
import org.muster.storage.nodes.Noticeboard;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.web.socket.CloseStatus;

/** Closes each socket whose sign-in, token or account has ended or changed since its handshake. */
@Component
final class SignInWatch implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(SignInWatch.class);
    static final int SIGN_IN_ENDED = 4401;
    private static final int SECONDS_BETWEEN_ROUNDS = 10;
    private static final String ACCESS = "access";

    private final Credentials credentials;
    private final Map<Client, SignedIn> open = new ConcurrentHashMap<>();
    private final ScheduledExecutorService timer = new ScheduledThreadPoolExecutor(
            1, work -> new Thread(work, "muster-sign-ins"), new ThreadPoolExecutor.DiscardPolicy());
    private final Future<?> rounds;
    private final Noticeboard noticeboard;
    private final AtomicBoolean roundIsDue = new AtomicBoolean();
    private boolean lastRoundFailed;

    SignInWatch(Credentials credentials, Storage storage) {
        this.credentials = credentials;
        this.noticeboard = storage.noticeboard();
        // The rounds find what expired or ended unannounced, and keep a wall's sign-in in use.
        this.rounds = timer.scheduleWithFixedDelay(
                this::round, SECONDS_BETWEEN_ROUNDS, SECONDS_BETWEEN_ROUNDS, TimeUnit.SECONDS);
        noticeboard.listen((subject, notes) -> {
            if (subject.equals(ACCESS) && !roundIsDue.getAndSet(true)) {
                timer.execute(() -> {
                    roundIsDue.set(false);
                    recheck(any -> true);
                });
            }
        });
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
        noticeboard.post(ACCESS, UUID.randomUUID().toString());
    }

    @Override
    public void close() {
        rounds.cancel(false);
        timer.shutdown();
    }

    /** A node that is cut off from its database hears of no edits, so its viewers must not go on thinking themselves live. */
    private void round() {
        boolean failed = !recheck(any -> true);
        if (failed && lastRoundFailed) {
            open.keySet().forEach(client -> client.close(CloseStatus.SERVICE_OVERLOAD.getCode()));
        }
        lastRoundFailed = failed;
    }

    private boolean recheck(Predicate<SignedIn> which) {
        return recheck(open, which);
    }

    /** False if the accounts could not be read. */
    private boolean recheck(Map<Client, SignedIn> clients, Predicate<SignedIn> which) {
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
            return true;
        } catch (RuntimeException failure) {
            // An outage signs nobody out, and must not stop the rounds.
            LOG.warn("Sign-ins could not be checked. {}", failure.getMessage());
            return false;
        }
    }

    private void settle(Client client, SignedIn before, Optional<SignedIn> now) {
        if (now.isEmpty() || !now.get().getPrincipal().equals(before.getPrincipal())) {
            remove(client);
            client.close(now.isEmpty() ? SIGN_IN_ENDED : SocketOutlet.ROLE_LOST);
        }
    }
}
