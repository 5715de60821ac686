package org.muster.domain.comment;

import org.muster.domain.naming.Spelling;

/** A part of the form that can be commented on: blocks 3 to 9. */
public enum Block {
    LOCATION,
    PERSONNEL,
    RESOURCES,
    WORK_ASSIGNMENT,
    SPECIAL_INSTRUCTIONS,
    COMMUNICATIONS,
    PREPARER;

    @Override
    public String toString() {
        return Spelling.camel(name());
    }
}
