package org.muster.domain.incident.closing;

import org.muster.domain.access.Permission;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.IncidentCommand;
import org.muster.domain.incident.Incident;
import org.muster.domain.incident.IncidentEvent;
import org.muster.domain.incident.IncidentEvent.IncidentReopened;
import org.muster.domain.refusal.Reason;

/** Lets a closed or imported incident change again. Whoever reads the record later will ask why, so it says. */
public record ReopenIncident(String reason) implements IncidentCommand {
    @Override
    public Permission needs() {
        return Permission.CLOSE;
    }

    @Override
    public boolean worksWhenClosed() {
        return true;
    }

    @Override
    public IncidentEvent decide(Incident incident, Context context) {
        if (incident.takesChanges()) {
            throw Reason.UNCHANGED.refuse();
        }
        return new IncidentReopened(context.limits().requiredField("reason", reason));
    }
}
