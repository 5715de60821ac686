package org.muster.query.projection;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.domain.incident.Incident;
import org.muster.domain.incident.IncidentEvent;
import org.muster.domain.log.Recorded;
import org.muster.domain.period.PeriodEvent;
import org.muster.domain.period.Schedule;
import org.muster.domain.roster.RosterEvent;

/** An incident without its lists and roster: enough to authorise a reader and to list the periods. */
public record Outline(Incident incident, Map<String, Schedule> periods, long rosterPosition) {
    public Outline {
        periods = Collections.unmodifiableMap(new LinkedHashMap<>(periods));
    }

    static Outline evolve(@Nullable Outline before, Recorded recorded) {
        if (before == null) {
            return new Outline(Incident.evolve(null, (IncidentEvent) recorded.event()), Map.of(), 0);
        }
        if (recorded.event() instanceof IncidentEvent event) {
            return new Outline(Incident.evolve(before.incident, event), before.periods, before.rosterPosition);
        }
        if (recorded.event() instanceof PeriodEvent.Scheduled event) {
            Map<String, Schedule> periods = new LinkedHashMap<>(before.periods);
            periods.put(requireNonNull(recorded.subject().period()), event.schedule());
            return new Outline(before.incident, periods, before.rosterPosition);
        }
        return recorded.event() instanceof RosterEvent
                ? new Outline(before.incident, before.periods, recorded.position())
                : before;
    }
}
