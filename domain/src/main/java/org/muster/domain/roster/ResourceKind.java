package org.muster.domain.roster;

import org.muster.domain.naming.Spelling;

/** What a resource is, as finely as T-cards and the worksheet tell resources apart. */
public enum ResourceKind {
    CREW,
    ENGINE,
    DOZER,
    TENDER,
    VESSEL,
    AMBULANCE,
    EQUIPMENT,
    HELICOPTER,
    FIXED_WING,
    OVERHEAD,
    SUPPLY,
    OTHER;

    @Override
    public String toString() {
        return Spelling.camel(name());
    }
}
