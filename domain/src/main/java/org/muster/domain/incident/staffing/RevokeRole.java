package org.muster.domain.incident.staffing;

import org.muster.domain.access.Permission;
import org.muster.domain.access.Role;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.IncidentCommand;
import org.muster.domain.incident.Incident;
import org.muster.domain.incident.IncidentEvent;
import org.muster.domain.incident.IncidentEvent.RoleRevoked;
import org.muster.domain.refusal.Reason;

/** Takes a role away. Signatures already given in it stand. */
public record RevokeRole(String username, Role role) implements IncidentCommand {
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
        return incident.members().stream()
                .filter(member -> member.person().username().equalsIgnoreCase(username)
                        && member.roles().contains(role))
                .map(member -> new RoleRevoked(member.person(), role))
                .findFirst()
                .orElseThrow(Reason.UNCHANGED::refuse);
    }
}
