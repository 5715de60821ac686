package org.muster.domain.worksheet;

import org.muster.domain.naming.Spelling;

/** The cells of a line of the worksheet. {@link #REQUIRED} is one for each category. */
public enum LineField {
    BRANCH,
    DIVISION,
    GROUP,
    WORK_ASSIGNMENT,
    REQUIRED,
    OVERHEAD,
    EQUIPMENT,
    REPORTING_PLACE,
    REPORTING_TIME;

    @Override
    public String toString() {
        return Spelling.camel(name());
    }
}
