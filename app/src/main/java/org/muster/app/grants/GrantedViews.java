package org.muster.app.grants;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.muster.storage.grants.Grant;
import org.springframework.stereotype.Component;

/** The view of each kind of grant. */
@Component
final class GrantedViews {

    /** What a holder is told of their own grant. */
    record Held(Grant.Kind kind, boolean phones, boolean drafts, Instant expires) {}

    /** All that a holder ever gets. */
    record Granted(Held grant, Object view) {}

    private final Map<Grant.Kind, GrantedView> byKind = new EnumMap<>(Grant.Kind.class);

    GrantedViews(List<GrantedView> views) {
        views.forEach(view -> byKind.put(view.kind(), view));
    }

    GrantedView of(Grant grant) {
        return requireNonNull(byKind.get(grant.terms().kind()));
    }

    Granted read(Grant grant) {
        Grant.Terms terms = grant.terms();
        return new Granted(
                new Held(terms.kind(), terms.phones(), terms.drafts(), grant.expires()),
                of(grant).of(grant));
    }
}
