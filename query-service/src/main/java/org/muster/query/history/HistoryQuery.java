package org.muster.query.history;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.muster.domain.access.Role;
import org.muster.domain.catalogue.EventTypes;
import org.muster.domain.refusal.Reason;
import org.muster.domain.refusal.Refused;
import org.muster.query.projection.Moments;
import org.muster.query.projection.Projections;
import org.muster.query.trail.Identities;
import org.muster.storage.log.EventLog;

/** What a reader may ask of the history. {@code from} and {@code to} are instants, and both count. */
public record HistoryQuery(
        @Nullable String period,
        @Nullable String list,
        @Nullable String person,
        @Nullable String role,
        @Nullable String resource,
        @Nullable String identifier,
        @Nullable List<String> types,
        @Nullable String from,
        @Nullable String to,
        @Nullable Long after,
        @Nullable Long before,
        @Nullable Boolean bursts) {

    Criteria criteriaIn(String incident, EventLog log, Projections projections) {
        long earliest = from == null
                ? 0
                : log.positionAt(incident, Moments.instant("from", from).minusMillis(1));
        long latest = to == null ? Long.MAX_VALUE : log.positionAt(incident, Moments.instant("to", to)) + 1;
        return new Criteria(
                period,
                list,
                person,
                role == null ? null : roleNamed(role),
                resource == null && identifier == null
                        ? null
                        : new Identities(projections, incident).asked(resource, identifier),
                knownTypes(),
                Math.max(earliest, requireNonNullElse(after, 0L)),
                Math.min(latest, requireNonNullElse(before, Long.MAX_VALUE)),
                !Boolean.FALSE.equals(bursts));
    }

    private static Role roleNamed(String name) {
        return Arrays.stream(Role.values())
                .filter(known -> known.name().equals(name))
                .findFirst()
                .orElseThrow(() -> notAChoice(
                        "role",
                        name,
                        Arrays.stream(Role.values()).map(Role::name).toList()));
    }

    /** A misspelt type is refused, since an empty history would read as "nobody did that". */
    private Set<String> knownTypes() {
        Set<String> asked = types == null ? Set.of() : Set.copyOf(types);
        for (String type : asked) {
            if (EventTypes.named(type).isEmpty()) {
                throw notAChoice(
                        "types",
                        type,
                        EventTypes.ALL.stream().map(Class::getSimpleName).toList());
            }
        }
        return asked;
    }

    private static Refused notAChoice(String name, String value, List<String> choices) {
        return Reason.INVALID_CHOICE.refuse(name, value, String.join(", ", choices));
    }
}
