package org.muster.domain.decision;

import org.muster.domain.access.Permission;
import org.muster.domain.incident.Incident;

/** A request to change an incident. The record's name and components are its JSON form. */
public sealed interface Command permits IncidentCommand, RosterCommand, PeriodCommand {
    default Permission needs() {
        return Permission.EDIT;
    }

    default void authorise(Context context) {
        Incident.admit(context.incidentId(), context.findIncident(), context.caller(), needs());
    }
}
