package org.muster.command.imports.lists;

import org.muster.domain.naming.Spelling;

/** A form's boxes that are not content: blocks 1 and 2 belong to the period, and nobody signs by sending a file. */
public enum Stated {
    INCIDENT_NAME,
    FROM,
    TO,
    PREPARED_AT,
    PLANNING_REVIEW,
    OPERATIONS_REVIEW,
    PAGE,
    /** Such as DRAFT, on a message that Muster wrote. */
    STANDING;

    @Override
    public String toString() {
        return Spelling.camel(name());
    }
}
