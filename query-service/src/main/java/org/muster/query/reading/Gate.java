package org.muster.query.reading;

import org.muster.domain.access.Caller;
import org.muster.domain.access.Permission;
import org.muster.domain.incident.Incident;
import org.muster.query.projection.Outline;
import org.muster.query.projection.Projections;

/** Who may read what. Every read passes through here, whichever route or message asked for it. */
public final class Gate {
    private final Projections projections;

    public Gate(Projections projections) {
        this.projections = projections;
    }

    /** The incident as it is now, or a refusal if the caller lacks the permission in it. */
    public Incident admit(Caller caller, String incident, Permission needed) {
        return Incident.admit(incident, projections.outline(incident).state().map(Outline::incident), caller, needed);
    }

    public void admitEvenIfClosed(Caller caller, String incident, Permission needed) {
        Incident.admitEvenIfClosed(
                incident, projections.outline(incident).state().map(Outline::incident), caller, needed);
    }

    /** Whether the caller sees drafts, or only what is approved; a refusal if neither. */
    public boolean admitsToDrafts(Caller caller, String incident) {
        return admit(caller, incident, Permission.READ_APPROVED)
                .permissionsOf(caller)
                .contains(Permission.READ);
    }
}
