package org.muster.app.nodes;

import java.util.Locale;

/** The two services: one changes incidents, and the other shows them. */
public enum Service {
    COMMANDS,
    QUERIES;

    /** As {@code --only} spells it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
