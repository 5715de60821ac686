package org.muster.query.history;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.muster.domain.access.Role;
import org.muster.domain.log.Recorded;
import org.muster.query.projection.ListIndex;
import org.muster.query.projection.Mentions;
import org.muster.query.trail.Resource;

/**
 * Which entries of an incident's history are wanted. Whatever is null or empty narrows nothing.
 *
 * @param list a list's id, in any period unless one is named
 * @param role one that the person held at the time
 * @param after with {@code before}, bounds the position of an entry's last event, and is itself left out
 * @param bursts whether a burst of typing is one entry
 */
public record Criteria(
        @Nullable String period,
        @Nullable String list,
        @Nullable String person,
        @Nullable Role role,
        @Nullable Resource resource,
        Set<String> types,
        long after,
        long before,
        boolean bursts) {

    public static Criteria within(@Nullable String period, @Nullable String list, Set<String> types) {
        return new Criteria(period, list, null, null, null, types, 0, Long.MAX_VALUE, true);
    }

    public Criteria between(long from, long to) {
        return new Criteria(period, list, person, role, resource, types, from, to, bursts);
    }

    /** Whether any of a list's entries could be wanted. */
    boolean mayFindIn(String id, ListIndex index, Staffing staffing) {
        Mentions mentions = index.mentions();
        return (list == null || list.equals(id))
                && index.last() > after
                && index.first() < before
                && (person == null || mentions.mayIncludeAny(List.of(Mentions.person(person))))
                && (role == null
                        || mentions.mayIncludeAny(staffing.everHeld(role).stream()
                                .map(Mentions::person)
                                .toList()))
                && (resource == null || mentions.mayIncludeAny(resource.terms()))
                && (types.isEmpty()
                        || mentions.mayIncludeAny(
                                types.stream().map(Mentions::type).toList()));
    }

    boolean finds(Step step, Staffing staffing) {
        Recorded last = step.last();
        return step.position() > after
                && step.position() < before
                && (period == null || period.equals(last.subject().period()))
                && (person == null || person.equals(last.stamp().actor().id()))
                && (role == null || staffing.rolesAt(last.stamp()).contains(role))
                && (types.isEmpty() || types.contains(last.event().getClass().getSimpleName()))
                && (resource == null || Concerns.resource(step, resource));
    }
}
