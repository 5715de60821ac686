package org.muster.domain.incident;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Permission;
import org.muster.domain.access.Person;
import org.muster.domain.access.Role;
import org.muster.domain.form.Form;
import org.muster.domain.incident.IncidentEvent.IncidentChanged;
import org.muster.domain.incident.IncidentEvent.IncidentClosed;
import org.muster.domain.incident.IncidentEvent.IncidentImported;
import org.muster.domain.incident.IncidentEvent.IncidentOpened;
import org.muster.domain.incident.IncidentEvent.IncidentReopened;
import org.muster.domain.incident.IncidentEvent.RoleAssigned;
import org.muster.domain.incident.IncidentEvent.RoleRevoked;
import org.muster.domain.refusal.Reason;

/** An incident, without its roster and periods, which are aggregates of their own. */
public record Incident(
        String name, String number, String timeZone, Form form, List<Member> members, IncidentStatus status) {
    public Incident {
        members = List.copyOf(members);
    }

    /** The incident after one more event; {@code before} is null for its first. */
    public static Incident evolve(@Nullable Incident before, IncidentEvent event) {
        if (event instanceof IncidentOpened opened) {
            return new Incident(
                    opened.name(), opened.number(), opened.timeZone(), opened.form(), List.of(), IncidentStatus.OPEN);
        }
        Incident incident = requireNonNull(before, "an incident starts with IncidentOpened");
        if (event instanceof IncidentChanged changed) {
            return incident.with(changed.field(), changed.value());
        }
        if (event instanceof IncidentClosed) {
            return incident.with(incident.members, IncidentStatus.CLOSED);
        }
        if (event instanceof IncidentReopened) {
            return incident.with(incident.members, IncidentStatus.OPEN);
        }
        if (event instanceof IncidentImported) {
            return incident.with(List.of(), IncidentStatus.IMPORTED);
        }
        if (event instanceof RoleAssigned assigned) {
            return incident.withRoles(assigned.person(), roles -> roles.add(assigned.role()));
        }
        RoleRevoked revoked = (RoleRevoked) event;
        return incident.withRoles(revoked.person(), roles -> roles.remove(revoked.role()));
    }

    public String get(IncidentField field) {
        return switch (field) {
            case NAME -> name;
            case NUMBER -> number;
            case TIME_ZONE -> timeZone;
        };
    }

    public List<Role> rolesOf(String account) {
        return members.stream()
                .filter(member -> member.person().id().equals(account))
                .findFirst()
                .map(Member::roles)
                .orElse(List.of());
    }

    public boolean takesChanges() {
        return status == IncidentStatus.OPEN;
    }

    public void requireOpen() {
        if (!takesChanges()) {
            throw Reason.INCIDENT_CLOSED.refuse();
        }
    }

    /** What the caller can do now: nobody edits a closed incident. */
    public Set<Permission> permissionsOf(Caller caller) {
        Set<Permission> permissions = granted(caller);
        if (!takesChanges()) {
            permissions.remove(Permission.EDIT);
        }
        return permissions;
    }

    private Set<Permission> granted(Caller caller) {
        Set<Permission> permissions = caller.administrator()
                ? EnumSet.of(Permission.KNOW, Permission.ASSIGN_ROLES)
                : EnumSet.noneOf(Permission.class);
        rolesOf(caller.actor().id()).forEach(role -> permissions.addAll(role.permissions()));
        return permissions;
    }

    /** Returns the incident if the caller has the permission. A stranger hears just what they would if it did not exist. */
    public static Incident admit(String id, Optional<Incident> incident, Caller caller, Permission needed) {
        Incident found = admitEvenIfClosed(id, incident, caller, needed);
        if (needed == Permission.EDIT) {
            found.requireOpen();
        }
        return found;
    }

    /** The same for what changes nothing in the record, such as taking away someone's access. */
    public static Incident admitEvenIfClosed(String id, Optional<Incident> incident, Caller caller, Permission needed) {
        Set<Permission> permissions =
                incident.map(found -> found.granted(caller)).orElse(Set.of());
        if (!permissions.contains(needed)) {
            throw permissions.isEmpty() ? Reason.NO_SUCH_INCIDENT.refuse(id) : Reason.FORBIDDEN.refuse();
        }
        return incident.orElseThrow();
    }

    private Incident with(IncidentField field, String value) {
        return switch (field) {
            case NAME -> new Incident(value, number, timeZone, form, members, status);
            case NUMBER -> new Incident(name, value, timeZone, form, members, status);
            case TIME_ZONE -> new Incident(name, number, value, form, members, status);
        };
    }

    private Incident with(List<Member> staff, IncidentStatus now) {
        return new Incident(name, number, timeZone, form, staff, now);
    }

    private Incident withRoles(Person person, Consumer<List<Role>> change) {
        List<Role> roles = new ArrayList<>(rolesOf(person.id()));
        change.accept(roles);
        List<Member> changed = new ArrayList<>(members);
        changed.removeIf(member -> member.person().id().equals(person.id()));
        if (!roles.isEmpty()) {
            changed.add(new Member(person, roles));
        }
        changed.sort(Comparator.comparing(member -> member.person().username()));
        return with(changed, status);
    }
}
