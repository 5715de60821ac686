package org.muster.app.grants;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.muster.app.security.Bearer;
import org.muster.domain.access.Caller;
import org.muster.storage.Storage;
import org.muster.storage.grants.Grant;
import org.muster.storage.grants.GrantStore;
import org.muster.storage.log.Sha256;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** Issues, recognises and revokes grants. Nothing is cached, so what one node revokes is revoked on all. */
@Component
public final class Grants {

    /** Published on this node when a grant is revoked. */
    record Revoked(Grant grant) {}

    private final GrantStore store;
    private final Clock clock;
    private final ApplicationEventPublisher events;

    Grants(Storage storage, Clock clock, ApplicationEventPublisher events) {
        this.store = storage.grants();
        this.clock = clock;
        this.events = events;
    }

    /** All that is kept of a token. */
    public static String idOf(String token) {
        return Sha256.of(token.getBytes(UTF_8));
    }

    /** The grant that has this id from now on: an earlier one if there is one, even if it has ended. The issuer has been authorised. */
    public Grant issue(String id, Grant.Terms terms, Caller issuer, Instant expires) {
        return store.find(id).orElseGet(() -> {
            store.add(new Grant(id, terms, issuer.actor(), now(), expires, null));
            return store.find(id).orElseThrow();
        });
    }

    public boolean wasIssued(String id) {
        return store.find(id).isPresent();
    }

    /** The live grant of a token, or a refusal that says what became of it. */
    public Grant admit(String token) {
        return live(idOf(token));
    }

    /** The same for a request's bearer token. */
    public Grant admit(HttpServletRequest request) {
        return admit(Bearer.of(request).orElse(""));
    }

    /** Makes a grant last until then, if it would not already. */
    public Grant extend(Grant grant, Instant expires) {
        if (!expires.isAfter(grant.expires())) {
            return grant;
        }
        store.extend(grant.id(), expires);
        return store.find(grant.id()).orElseThrow();
    }

    Grant live(String id) {
        Grant grant = store.find(id).orElseThrow(GrantRefusal.UNKNOWN_GRANT::refuse);
        if (!grant.isLiveAt(now())) {
            throw (grant.revoked() == null ? GrantRefusal.GRANT_EXPIRED : GrantRefusal.GRANT_REVOKED).refuse();
        }
        return grant;
    }

    List<Grant> unexpired(String incident) {
        return store.expiringAfter(incident, now());
    }

    void revoke(String incident, String id, Caller revoker) {
        Grant grant = store.find(id)
                .filter(found -> found.terms().incident().equals(incident))
                .orElseThrow(GrantRefusal.NO_SUCH_GRANT::refuse);
        store.revoke(id, new Grant.Revocation(revoker.actor(), now()));
        events.publishEvent(new Revoked(grant));
    }

    private Instant now() {
        return clock.instant().truncatedTo(ChronoUnit.MILLIS);
    }
}
