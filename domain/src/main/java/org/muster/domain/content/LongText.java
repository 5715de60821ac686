package org.muster.domain.content;

import org.muster.domain.naming.Spelling;

/** The texts that merge as people type: blocks 6 and 7. */
public enum LongText {
    WORK_ASSIGNMENT,
    SPECIAL_INSTRUCTIONS;

    private final String spelling = Spelling.camel(name());

    @Override
    public String toString() {
        return spelling;
    }
}
