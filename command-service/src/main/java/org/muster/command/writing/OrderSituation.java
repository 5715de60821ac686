package org.muster.command.writing;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.muster.command.aggregates.Aggregates;
import org.muster.command.aggregates.Situation;
import org.muster.command.intake.Order;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Person;
import org.muster.domain.incident.Incident;
import org.muster.domain.input.Limits;
import org.muster.domain.log.Event;
import org.muster.domain.log.Stamp;
import org.muster.domain.period.Period;
import org.muster.domain.period.Timetable;
import org.muster.domain.radio.RadioPlan;
import org.muster.domain.roster.Roster;
import org.muster.storage.axon.ChainedStorageEngine;
import org.muster.storage.log.Scope;

/** What one order's decision can see: the incident as the orders before it have left it. */
record OrderSituation(
        Order order,
        Stamp nextStamp,
        Limits limits,
        Aggregates aggregates,
        ChainedStorageEngine engine,
        Directory directory)
        implements Situation {
    @Override
    public String incidentId() {
        return order.incident();
    }

    @Override
    public Caller caller() {
        return order.caller();
    }

    @Override
    public OptionalInt unlessSignedAfter() {
        return order.unlessSignedAfter();
    }

    @Override
    public Optional<Incident> findIncident() {
        return aggregates.incident();
    }

    @Override
    public Roster roster() {
        return aggregates.roster();
    }

    @Override
    public RadioPlan radioPlan() {
        return aggregates.radioPlan();
    }

    @Override
    public Timetable timetable() {
        return aggregates.timetable();
    }

    @Override
    public Optional<Period> findPeriod(String period) {
        return aggregates.period(period);
    }

    @Override
    public Optional<Person> findPerson(String username) {
        return directory.find(username);
    }

    @Override
    public List<Event> eventsSince(String period, String list, int version) {
        return engine.eventsSince(
                Scope.list(incidentId(), period, list),
                version,
                findPeriod(period).orElseThrow().versionOf(list));
    }
}
