package org.muster.command.imports.sheet;

import org.muster.domain.form.Form;
import org.muster.domain.naming.Spelling;

/** How to read 01/02/2026. */
public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST;

    public static DateOrder usualOn(Form form) {
        return form.isDayFirst() ? DAY_FIRST : MONTH_FIRST;
    }

    @Override
    public String toString() {
        return Spelling.kebab(name());
    }
}
