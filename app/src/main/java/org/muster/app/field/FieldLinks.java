package org.muster.app.field;

import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import javax.crypto.SecretKey;
import org.muster.app.grants.Grants;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Permission;
import org.muster.domain.refusal.Reason;
import org.muster.query.projection.Moment;
import org.muster.query.reading.Gate;
import org.muster.query.reading.Shown;
import org.muster.storage.grants.Grant;
import org.muster.storage.keys.Hmac;
import org.muster.storage.keys.Keyring;
import org.springframework.stereotype.Component;

/**
 * Gives each list one link with phone numbers and one without. The token is derived from the server's key, so a reprint
 * carries the same code on any node, though no token is stored. Once a link has ended, the next in its series takes over.
 */
@Component
public final class FieldLinks {

    /** @param address opens the link. It ends in the revision that its sheet shows, so that the page can say if that is superseded */
    public record Link(String address, String token, Instant expires) {}

    /** Crews work past the end of their period, and its end is often put off. */
    private static final Duration GRACE = Duration.ofDays(1);

    /** 128 bits: a longer token would make a denser code, which a fax would blur. */
    private static final int TOKEN_BYTES = 16;

    private final Grants grants;
    private final Gate gate;
    private final SecretKey key;
    private final Clock clock;

    FieldLinks(Grants grants, Gate gate, Keyring keys, Clock clock) {
        this.grants = grants;
        this.gate = gate;
        this.key = keys.own().derive("field links");
        this.clock = clock;
    }

    /** The link for an approved revision, which is issued now unless it is live already. */
    public Link to(Caller issuer, Shown sheet, boolean phones, URI server) {
        Moment moment = sheet.moment();
        gate.admit(issuer, moment.incidentId(), Permission.EDIT);
        int revision = sheet.approved()
                .orElseThrow(() -> Reason.NO_SUCH_REVISION.refuse(1))
                .issue()
                .revision();
        Grant.Terms terms = Grant.Terms.field(
                moment.incidentId(), moment.period().id(), sheet.list().id(), phones);
        Instant now = clock.instant();
        Instant end = moment.period().schedule().to();
        for (int serial = 0; ; serial++) {
            String token = token(terms, serial);
            Grant grant = grants.issue(Grants.idOf(token), terms, issuer, (end.isAfter(now) ? end : now).plus(GRACE));
            if (grant.isLiveAt(now)) {
                return new Link(
                        address(server, token, revision),
                        token,
                        grants.extend(grant, end.plus(GRACE)).expires());
            }
        }
    }

    /** An address that opens nothing, but whose code takes the room of a real one's. */
    public static String standIn(URI server) {
        return address(server, encoded(new byte[TOKEN_BYTES]), 1);
    }

    /** The token follows the {@code #}, so it reaches no proxy's log and no Referer. */
    private static String address(URI server, String token, int revision) {
        return server.resolve("/f") + "#" + token + "." + revision;
    }

    private String token(Grant.Terms terms, int serial) {
        String subject =
                String.join("/", terms.incident(), terms.period(), terms.list(), "" + terms.phones(), "" + serial);
        return encoded(Arrays.copyOf(Hmac.of(key, subject), TOKEN_BYTES));
    }

    private static String encoded(byte[] token) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(token);
    }
}
