package org.muster.domain.incident;

import org.muster.domain.naming.Spelling;

/** What can be changed about an incident. Its form cannot: signatures were given under that form's rule. */
public enum IncidentField {
    NAME,
    NUMBER,
    TIME_ZONE;

    @Override
    public String toString() {
        return Spelling.camel(name());
    }
}
