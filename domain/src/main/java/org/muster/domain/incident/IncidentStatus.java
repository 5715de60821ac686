package org.muster.domain.incident;

import org.muster.domain.naming.Spelling;

/** Whether an incident takes changes. Only an open one does. */
public enum IncidentStatus {
    OPEN,
    CLOSED,
    /** It came from an archive, and has not been reopened here. */
    IMPORTED;

    @Override
    public String toString() {
        return Spelling.camel(name());
    }
}
