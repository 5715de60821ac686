package org.muster.query.projection;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.domain.incident.Incident;
import org.muster.domain.incident.IncidentEvent;
import org.muster.domain.log.Event;
import org.muster.domain.log.Recorded;
import org.muster.domain.period.Schedule;
import org.muster.domain.period.Timetable;
import org.muster.domain.radio.RadioEvent;
import org.muster.domain.roster.RosterEvent;

/** An incident without its lists, roster and radio plan: enough to authorise a reader and to list the periods. */
public record Outline(Incident incident, Timetable timetable, long rosterPosition, long channelsPosition) {
    public Map<String, Schedule> periods() {
        return timetable.periods();
    }

    static Outline evolve(@Nullable Outline before, Recorded recorded) {
        Event event = recorded.event();
        if (before == null) {
            return new Outline(Incident.evolve(null, (IncidentEvent) event), Timetable.EMPTY, 0, 0);
        }
        return new Outline(
                event instanceof IncidentEvent own ? Incident.evolve(before.incident, own) : before.incident,
                before.timetable.evolve(recorded),
                event instanceof RosterEvent ? recorded.position() : before.rosterPosition,
                event instanceof RadioEvent ? recorded.position() : before.channelsPosition);
    }
}
