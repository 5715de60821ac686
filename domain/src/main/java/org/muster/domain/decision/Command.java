package org.muster.domain.decision;

import org.muster.domain.access.Permission;
import org.muster.domain.incident.Incident;

/** A request to change an incident. The record's name and components are its JSON form. */
public sealed interface Command permits IncidentCommand, RosterCommand, RadioCommand, PeriodCommand {
    default Permission needs() {
        return Permission.EDIT;
    }

    /** A closed incident is read-only, but who may read it can still change. */
    default boolean worksWhenClosed() {
        return false;
    }

    default void authorise(Context context) {
        Incident.admit(context.incidentId(), context.findIncident(), context.caller(), needs());
    }

    /** What every command passes before it is decided. In this order, so that a stranger learns nothing. */
    default void admit(Context context) {
        authorise(context);
        if (!worksWhenClosed()) {
            context.findIncident().ifPresent(Incident::requireOpen);
        }
    }
}
