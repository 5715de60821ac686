package org.muster.query.printing.forms;

import java.util.regex.Pattern;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;

/** The Coast Guard's three kinds of emergency contact, told apart by a line's function or else its name. */
enum Emergency {
    MEDICAL,
    EVACUATION,
    OTHER;

    private static final Pattern MEDICAL_WORDS = Pattern.compile(
            "\\b(med(ic\\w*|evac|ivac|l)?|ems|emt|paramedic\\w*|ambulance\\w*|hospital\\w*|first aid)\\b",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern EVACUATION_WORDS = Pattern.compile("\\bevac", Pattern.CASE_INSENSITIVE);

    static Emergency of(Row line) {
        Emergency byFunction = named(line.get(Column.FUNCTION));
        return byFunction == OTHER ? named(line.get(Column.NAME)) : byFunction;
    }

    private static Emergency named(String words) {
        if (MEDICAL_WORDS.matcher(words).find()) {
            return MEDICAL;
        }
        return EVACUATION_WORDS.matcher(words).find() ? EVACUATION : OTHER;
    }
}
