package org.muster.domain.incident.closing;

import org.jspecify.annotations.Nullable;
import org.muster.domain.access.Permission;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.IncidentCommand;
import org.muster.domain.incident.Incident;
import org.muster.domain.incident.IncidentEvent;
import org.muster.domain.incident.IncidentEvent.IncidentClosed;

/** Makes the incident read-only. Drafts stay as they are. */
public record CloseIncident(@Nullable String note) implements IncidentCommand {
    @Override
    public Permission needs() {
        return Permission.CLOSE;
    }

    @Override
    public IncidentEvent decide(Incident incident, Context context) {
        return new IncidentClosed(context.limits().optionalField("note", note));
    }
}
