package org.muster.domain.decision;

import org.muster.domain.incident.Incident;
import org.muster.domain.incident.IncidentEvent;
import org.muster.domain.refusal.Reason;

/** A command for the incident aggregate. */
public non-sealed interface IncidentCommand extends Command {
    IncidentEvent decide(Incident incident, Context context);

    /** Decides when the incident does not exist yet. */
    default IncidentEvent begin(Context context) {
        throw Reason.NO_SUCH_INCIDENT.refuse(context.incidentId());
    }
}
