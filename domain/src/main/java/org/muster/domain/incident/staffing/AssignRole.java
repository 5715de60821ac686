package org.muster.domain.incident.staffing;

import org.muster.domain.access.Permission;
import org.muster.domain.access.Person;
import org.muster.domain.access.Role;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.IncidentCommand;
import org.muster.domain.incident.Incident;
import org.muster.domain.incident.IncidentEvent;
import org.muster.domain.incident.IncidentEvent.RoleAssigned;
import org.muster.domain.refusal.Reason;

/** Gives an account a role, beside any that it holds. */
public record AssignRole(String username, Role role) implements IncidentCommand {
    @Override
    public Permission needs() {
        return Permission.ASSIGN_ROLES;
    }

    @Override
    public boolean worksWhenClosed() {
        return true;
    }

    @Override
    public IncidentEvent decide(Incident incident, Context context) {
        Person person = context.findPerson(username).orElseThrow(() -> Reason.NO_SUCH_USER.refuse(username));
        if (incident.rolesOf(person.id()).contains(role)) {
            throw Reason.UNCHANGED.refuse();
        }
        return new RoleAssigned(person, role);
    }
}
