package org.muster.domain.incident.staffing;

import org.muster.domain.decision.Context;
import org.muster.domain.decision.IncidentCommand;
import org.muster.domain.incident.Incident;
import org.muster.domain.incident.IncidentEvent;
import org.muster.domain.incident.IncidentEvent.IncidentChanged;
import org.muster.domain.incident.IncidentField;
import org.muster.domain.input.Overwrite;

/** Changes block 1 or the zone. Signed lists keep what they were signed with. */
public record ChangeIncident(IncidentField field, String previous, String value) implements IncidentCommand {
    @Override
    public IncidentEvent decide(Incident incident, Context context) {
        String checked = IncidentFields.checked(field, value, context.limits());
        Overwrite.check(incident.get(field), previous, checked);
        return new IncidentChanged(field, previous, checked);
    }
}
