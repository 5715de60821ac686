package org.muster.app.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.muster.domain.refusal.Reason;
import org.muster.storage.Storage;
import org.muster.storage.StorageException;
import org.muster.storage.accounts.Account;
import org.muster.storage.accounts.AccountStore;
import org.muster.storage.accounts.Credential;
import org.muster.storage.accounts.Credential.Kind;
import org.muster.storage.log.Sha256;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** Issues, recognises and ends secrets. Nothing is cached, so what one node ends is ended on all. */
@Component
public final class Credentials {
    private static final Logger LOG = LoggerFactory.getLogger(Credentials.class);
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int SECRET_BYTES = 32;
    private static final Duration IDLE_SIGN_IN = Duration.ofDays(14);
    private static final Duration BETWEEN_RENEWALS = Duration.ofHours(1);

    /** The one time that a secret is seen. */
    record Issued(String secret, Credential credential) {}

    private final AccountStore store;
    private final Clock clock;
    private final ApplicationEventPublisher events;

    public Credentials(Storage storage, Clock clock, ApplicationEventPublisher events) {
        this.store = storage.accounts();
        this.clock = clock;
        this.events = events;
    }

    public Optional<SignedIn> authenticate(Kind kind, String secret) {
        return find(kind, secret).flatMap(this::signedInBy);
    }

    /** The same sign-in or token as it stands now; empty if it has ended. */
    public Optional<SignedIn> recheck(SignedIn earlier) {
        return live(earlier.getCredentials().id()).flatMap(this::signedInBy);
    }

    Issued issue(Kind kind, String account, String name) {
        byte[] random = new byte[SECRET_BYTES];
        RANDOM.nextBytes(random);
        String secret = Base64.getUrlEncoder().withoutPadding().encodeToString(random);
        Instant now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
        Credential credential = new Credential(idOf(secret), kind, account, name, now, expiry(kind, now));
        store.removeExpiredCredentials(now);
        store.addCredential(credential);
        return new Issued(secret, credential);
    }

    /**
     * Issues a secret to an account as it was when its holder proved who they are. A password change ends what it finds,
     * so one that got in between is looked for afterwards.
     */
    Issued issueTo(Account proved, Kind kind, String name) {
        Issued issued = issue(kind, proved.id(), name);
        if (enabled(proved.id())
                .filter(now -> now.passwordHash().equals(proved.passwordHash()))
                .isEmpty()) {
            end(issued.credential());
            throw Reason.UNAUTHENTICATED.refuse();
        }
        return issued;
    }

    Optional<Credential> find(Kind kind, String secret) {
        return live(idOf(secret)).filter(credential -> credential.kind() == kind);
    }

    List<Credential> tokensOf(String account) {
        return store.credentialsOf(account).stream()
                .filter(credential -> credential.kind() == Kind.TOKEN)
                .toList();
    }

    /** False if it had already ended. */
    boolean end(Credential credential) {
        boolean ended = store.removeCredential(credential.id());
        events.publishEvent(new AccessChanged(credential.account()));
        return ended;
    }

    void endAll(String account, Predicate<Credential> which) {
        store.credentialsOf(account).stream().filter(which).map(Credential::id).forEach(store::removeCredential);
        events.publishEvent(new AccessChanged(account));
    }

    private Optional<Credential> live(String id) {
        return store.credential(id).filter(credential -> credential.isLiveAt(clock.instant()));
    }

    private Optional<Account> enabled(String id) {
        return store.byId(id).filter(account -> !account.disabled());
    }

    private Optional<SignedIn> signedInBy(Credential credential) {
        if (credential.kind() == Kind.SIGN_IN) {
            renew(credential);
        }
        return enabled(credential.account()).map(account -> new SignedIn(account, credential));
    }

    private void renew(Credential signIn) {
        Instant expires = clock.instant().plus(IDLE_SIGN_IN);
        if (!signIn.isLiveAt(expires.minus(BETWEEN_RENEWALS))) {
            try {
                store.extendCredential(signIn.id(), expires);
            } catch (StorageException e) {
                // A full disk must not stop people from reading the plan.
                LOG.warn("A sign-in was not renewed. {}", e.getMessage());
            }
        }
    }

    private static @Nullable Instant expiry(Kind kind, Instant now) {
        return switch (kind) {
            case SIGN_IN, SIGN_IN_LINK -> now.plus(IDLE_SIGN_IN);
            case RESET_LINK, SETUP_LINK -> now.plus(Duration.ofDays(1));
            case TOKEN -> null;
        };
    }

    private static String idOf(String secret) {
        return Sha256.of(secret.getBytes(UTF_8));
    }
}
