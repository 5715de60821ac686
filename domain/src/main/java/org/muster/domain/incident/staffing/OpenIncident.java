package org.muster.domain.incident.staffing;

import org.jspecify.annotations.Nullable;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.IncidentCommand;
import org.muster.domain.form.Form;
import org.muster.domain.incident.Incident;
import org.muster.domain.incident.IncidentEvent;
import org.muster.domain.incident.IncidentEvent.IncidentOpened;
import org.muster.domain.incident.IncidentField;
import org.muster.domain.input.Ids;
import org.muster.domain.input.Limits;
import org.muster.domain.refusal.Reason;

/** Opens an incident. It gives the administrator no role in it. */
public record OpenIncident(
        String name, String timeZone, Form form, @Nullable String number) implements IncidentCommand {
    @Override
    public void authorise(Context context) {
        if (!context.caller().administrator()) {
            throw Reason.FORBIDDEN.refuse();
        }
    }

    /** So that a closed incident's id is refused as taken. */
    @Override
    public boolean worksWhenClosed() {
        return true;
    }

    @Override
    public IncidentEvent begin(Context context) {
        Ids.checked("incident", context.incidentId());
        Limits limits = context.limits();
        return new IncidentOpened(
                IncidentFields.checked(IncidentField.NAME, name, limits),
                limits.optionalField(IncidentField.NUMBER, number),
                IncidentFields.checked(IncidentField.TIME_ZONE, timeZone, limits),
                form);
    }

    @Override
    public IncidentEvent decide(Incident incident, Context context) {
        throw Reason.ID_TAKEN.refuse(context.incidentId());
    }
}
