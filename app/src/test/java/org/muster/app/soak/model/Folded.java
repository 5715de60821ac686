package org.muster.app.soak.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.muster.domain.incident.Incident;
import org.muster.domain.incident.IncidentEvent;
import org.muster.domain.log.Event;
import org.muster.domain.log.Recorded;
import org.muster.domain.period.Period;
import org.muster.domain.period.Timetable;
import org.muster.domain.radio.RadioEvent;
import org.muster.domain.radio.RadioPlan;
import org.muster.domain.roster.Roster;
import org.muster.domain.roster.RosterEvent;
import org.muster.domain.sources.Sources;

/** A whole incident as of a position, folded by the domain alone. The incident is null before the first event. */
public record Folded(
        long position,
        Incident incident,
        Roster roster,
        RadioPlan radioPlan,
        Timetable timetable,
        Map<String, Period> periods)
        implements Sources {
    public static final Folded NOTHING = new Folded(0, null, Roster.EMPTY, RadioPlan.EMPTY, Timetable.EMPTY, Map.of());

    public Folded evolve(Recorded recorded) {
        Event event = recorded.event();
        Map<String, Period> after = new LinkedHashMap<>(periods);
        if (recorded.subject().period() != null) {
            after.compute(recorded.subject().period(), (id, before) -> Period.evolve(before, recorded));
        }
        return new Folded(
                recorded.position(),
                event instanceof IncidentEvent own ? Incident.evolve(incident, own) : incident,
                event instanceof RosterEvent own ? roster.evolve(own) : roster,
                event instanceof RadioEvent own ? radioPlan.evolve(own) : radioPlan,
                timetable.evolve(recorded),
                after);
    }

    @Override
    public Optional<Period> findPeriod(String period) {
        return Optional.ofNullable(periods.get(period));
    }
}
