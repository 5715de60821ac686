package org.muster.domain.list;

import org.muster.domain.naming.Spelling;

/** Where a list stands. */
public enum Status {
    DRAFT,
    SUBMITTED,
    APPROVED,
    WITHDRAWN;

    @Override
    public String toString() {
        return Spelling.camel(name());
    }
}
