package org.muster.storage.log;

import org.muster.domain.log.Recorded;
import org.muster.domain.radio.RadioEvent;
import org.muster.domain.roster.RosterEvent;

/** The names under which an incident's aggregates keep their events. */
public final class Streams {
    public static final String INCIDENT = "incident";
    public static final String ROSTER = "roster";
    public static final String RADIO = "radio";

    private Streams() {}

    public static String period(String period) {
        return "period/" + period;
    }

    public static String of(Recorded recorded) {
        String period = recorded.subject().period();
        if (period != null) {
            return period(period);
        }
        if (recorded.event() instanceof RadioEvent) {
            return RADIO;
        }
        return recorded.event() instanceof RosterEvent ? ROSTER : INCIDENT;
    }
}
