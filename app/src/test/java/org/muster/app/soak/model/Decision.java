package org.muster.app.soak.model;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Person;
import org.muster.domain.decision.Command;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.IncidentCommand;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.decision.RadioCommand;
import org.muster.domain.decision.RosterCommand;
import org.muster.domain.incident.Incident;
import org.muster.domain.input.Limits;
import org.muster.domain.log.Event;
import org.muster.domain.period.Period;
import org.muster.domain.period.Timetable;
import org.muster.domain.radio.RadioPlan;
import org.muster.domain.refusal.Refused;
import org.muster.domain.roster.Roster;

/** Decides a command by the domain alone, on any state that the mirror's log has been in. */
public record Decision(
        Mirror mirror, Folded state, List<Staffer> cast, Caller caller, Instant now, OptionalInt unlessSignedAfter)
        implements Context {
    /** All that the command comes to, which is nothing if it would change nothing. Throws its refusal. */
    public List<Fact> factsOf(Command command) {
        command.admit(this);
        if (command instanceof PeriodCommand own) {
            return findPeriod(own.period())
                    .map(period -> own.decide(period, this))
                    .orElseGet(() -> own.begin(this));
        }
        if (command instanceof RosterCommand own) {
            return Fact.about(null, own.decide(roster(), this));
        }
        if (command instanceof RadioCommand own) {
            return Fact.about(null, own.decide(radioPlan(), this));
        }
        IncidentCommand own = (IncidentCommand) command;
        return List.of(new Fact(null, state.incident() == null ? own.begin(this) : own.decide(state.incident(), this)));
    }

    public boolean accepts(Command command) {
        try {
            return !factsOf(command).isEmpty();
        } catch (Refused refused) {
            return false;
        }
    }

    @Override
    public String incidentId() {
        return mirror.incident();
    }

    @Override
    public Limits limits() {
        return Limits.DEFAULT;
    }

    @Override
    public Optional<Incident> findIncident() {
        return Optional.ofNullable(state.incident());
    }

    @Override
    public Roster roster() {
        return state.roster();
    }

    @Override
    public RadioPlan radioPlan() {
        return state.radioPlan();
    }

    @Override
    public Timetable timetable() {
        return state.timetable();
    }

    @Override
    public Optional<Period> findPeriod(String period) {
        return state.findPeriod(period);
    }

    @Override
    public Optional<Person> findPerson(String username) {
        return cast.stream()
                .filter(staffer -> staffer.username().equals(username))
                .findFirst()
                .map(Staffer::person);
    }

    @Override
    public List<Event> eventsSince(String period, String list, int version) {
        return mirror.eventsBetween(
                period, list, version, state.periods().get(period).versionOf(list));
    }
}
