package org.muster.app.grants;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.app.joining.Joining;
import org.muster.app.server.Settings;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Permission;
import org.muster.domain.content.Location;
import org.muster.domain.log.Actor;
import org.muster.query.projection.Projections;
import org.muster.query.reading.Gate;
import org.muster.storage.grants.Grant;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/incidents/{incident}/grants")
final class GrantRoutes {

    /** @param location block 3 of a field link's list */
    record Listed(
            String id,
            @JsonUnwrapped Grant.Terms terms,
            @Nullable Location location,
            Actor issuedBy,
            Instant created,
            Instant expires,
            Grant.@Nullable Revocation revoked) {}

    /** @param address where a link issued now would lead */
    record Listing(String address, List<Listed> grants) {}

    private final Grants grants;
    private final Gate gate;
    private final Projections projections;
    private final Settings settings;

    GrantRoutes(Grants grants, Gate gate, Projections projections, Settings settings) {
        this.grants = grants;
        this.gate = gate;
        this.projections = projections;
        this.settings = settings;
    }

    @Operation(summary = "List the field links and displays that have not expired")
    @GetMapping
    Listing list(@AuthenticationPrincipal Caller caller, @PathVariable String incident, HttpServletRequest request) {
        gate.admit(caller, incident, Permission.READ);
        return new Listing(
                Joining.forOthers(request, settings).toString(),
                grants.unexpired(incident).stream()
                        .map(grant -> new Listed(
                                grant.id(),
                                grant.terms(),
                                location(grant.terms()),
                                grant.issuedBy(),
                                grant.created(),
                                grant.expires(),
                                grant.revoked()))
                        .toList());
    }

    @Operation(summary = "Revoke a field link or a display")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void revoke(@AuthenticationPrincipal Caller caller, @PathVariable String incident, @PathVariable String id) {
        gate.admitEvenIfClosed(caller, incident, Permission.EDIT);
        grants.revoke(incident, id, caller);
    }

    private @Nullable Location location(Grant.Terms terms) {
        String period = terms.period();
        String list = terms.list();
        if (period == null || list == null) {
            return null;
        }
        return projections
                .period(terms.incident(), period)
                .state()
                .flatMap(found -> found.list(list).lastRevision())
                .map(revision -> Location.of(revision.content()))
                .orElse(null);
    }
}
