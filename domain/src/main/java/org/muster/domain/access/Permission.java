package org.muster.domain.access;

import org.muster.domain.naming.Spelling;

/** What someone may do in an incident. Signing is not here: the incident's form says who signs. */
public enum Permission {
    /** See that the incident exists, with its periods and people. */
    KNOW,
    READ_APPROVED,
    READ,
    EDIT,
    ASSIGN_ROLES,
    /** Close the incident, and reopen it. */
    CLOSE;

    @Override
    public String toString() {
        return Spelling.camel(name());
    }
}
