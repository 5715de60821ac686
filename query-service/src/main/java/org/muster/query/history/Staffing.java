package org.muster.query.history;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.muster.domain.access.Role;
import org.muster.domain.incident.Incident;
import org.muster.domain.incident.IncidentEvent;
import org.muster.domain.incident.IncidentEvent.RoleAssigned;
import org.muster.domain.log.Actor;
import org.muster.domain.log.Stamp;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.Scope;
import org.muster.storage.log.Streams;

/** Who held which role, at every position. */
final class Staffing {
    private final NavigableMap<Long, Incident> since = new TreeMap<>();
    private final Map<Role, Set<String>> holders = new EnumMap<>(Role.class);
    private final List<Actor> people = new ArrayList<>();

    Staffing(EventLog log, String incident) {
        Incident state = null;
        for (Entry entry : log.scan(Scope.stream(incident, Streams.INCIDENT), 0, Long.MAX_VALUE)) {
            IncidentEvent event = (IncidentEvent) entry.recorded().event();
            state = Incident.evolve(state, event);
            since.put(entry.position(), state);
            people.add(entry.recorded().stamp().actor());
            if (event instanceof RoleAssigned assigned) {
                holders.computeIfAbsent(assigned.role(), role -> new HashSet<>())
                        .add(assigned.person().id());
                people.add(new Actor(assigned.person().id(), assigned.person().name()));
            }
        }
    }

    /** The roles that an event's actor held as they acted. */
    List<Role> rolesAt(Stamp stamp) {
        Map.Entry<Long, Incident> then = since.lowerEntry(stamp.position());
        return then == null ? List.of() : then.getValue().rolesOf(stamp.actor().id());
    }

    /** The accounts that have held the role at any time. */
    Set<String> everHeld(Role role) {
        return holders.getOrDefault(role, Set.of());
    }

    /** Everyone who has held a role or changed the incident itself, some more than once. */
    List<Actor> people() {
        return List.copyOf(people);
    }
}
