package org.muster.app.wall;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.app.grants.GrantRefusal;
import org.muster.app.grants.Grants;
import org.muster.app.messages.Messages;
import org.muster.app.openapi.Takes;
import org.muster.app.security.Bearer;
import org.muster.app.server.Settings;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Permission;
import org.muster.domain.refusal.Reason;
import org.muster.query.reading.Gate;
import org.muster.query.wall.Showing.View;
import org.muster.storage.Storage;
import org.muster.storage.grants.Grant;
import org.muster.storage.keys.Keyring;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** A screen makes up its own secret, and shows a code for it. A planner who confirms the code turns the secret into a grant. */
@RestController
final class PairingRoutes {
    private static final int SHORTEST_SECRET = 22;
    private static final int USUAL_DAYS = 30;
    private static final int MOST_DAYS = 366;

    /** With no code, the secret has a grant already, which may have ended. */
    record Offer(@Nullable String code) {}

    record Confirmation(
            String code,
            String name,
            @Nullable Boolean drafts,
            @Nullable Boolean phones,
            @Nullable List<View> views,
            @Nullable Integer days) {}

    record Paired(String id, Instant expires) {}

    private final Pairings pairings;
    private final Grants grants;
    private final Gate gate;
    private final Messages messages;
    private final Settings settings;
    private final Clock clock;

    PairingRoutes(
            Grants grants,
            Gate gate,
            Messages messages,
            Settings settings,
            Keyring keys,
            Storage storage,
            Clock clock) {
        this.pairings = new Pairings(keys.own().derive("pairing"), clock, storage.noticeboard());
        this.grants = grants;
        this.gate = gate;
        this.messages = messages;
        this.settings = settings;
        this.clock = clock;
    }

    @Operation(summary = "Get the code for a screen to show, with a secret of its own making as the bearer")
    @PostMapping("/api/granted/pairing")
    Offer offer(HttpServletRequest request) {
        String secret = Bearer.of(request).orElseThrow(GrantRefusal.UNKNOWN_GRANT::refuse);
        if (secret.length() < SHORTEST_SECRET) {
            throw Reason.MALFORMED.refuse(
                    "send a random secret of at least " + SHORTEST_SECRET + " characters as the bearer");
        }
        String id = Grants.idOf(secret);
        return new Offer(grants.wasIssued(id) ? null : pairings.offer(id, request.getRemoteAddr()));
    }

    @Operation(summary = "Pair the screen that shows a code")
    @Takes(Confirmation.class)
    @PostMapping("/api/incidents/{incident}/displays")
    Paired pair(@AuthenticationPrincipal Caller caller, @PathVariable String incident, HttpServletRequest request)
            throws IOException {
        gate.admit(caller, incident, Permission.EDIT);
        Confirmation asked = messages.read(request, Confirmation.class);
        int days = requireNonNullElse(asked.days(), USUAL_DAYS);
        if (days < 1 || days > MOST_DAYS) {
            throw Reason.MALFORMED.refuse("\"days\" must be from 1 to " + MOST_DAYS);
        }
        Grant.Terms terms = terms(incident, asked);
        String id = pairings.claim(asked.code(), caller.actor().id());
        Grant grant = grants.issue(id, terms, caller, clock.instant().plus(Duration.ofDays(days)));
        // Somebody else confirmed the code first.
        if (!grant.terms().equals(terms) || grant.revoked() != null) {
            throw GrantRefusal.NO_SUCH_CODE.refuse();
        }
        return new Paired(grant.id(), grant.expires());
    }

    private Grant.Terms terms(String incident, Confirmation asked) {
        List<View> views = requireNonNullElse(asked.views(), List.of(View.values()));
        if (views.isEmpty()) {
            throw Reason.EMPTY_FIELD.refuse("views");
        }
        return new Grant.Terms(
                Grant.Kind.DISPLAY,
                incident,
                null,
                null,
                settings.limits().requiredField("name", asked.name()).strip(),
                Boolean.TRUE.equals(asked.phones()),
                Boolean.TRUE.equals(asked.drafts()),
                views.stream().distinct().map(View::toString).toList());
    }
}
