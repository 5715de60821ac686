package org.muster.domain.decision;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Person;
import org.muster.domain.access.Role;
import org.muster.domain.checks.Checks;
import org.muster.domain.incident.Incident;
import org.muster.domain.input.Limits;
import org.muster.domain.log.Event;
import org.muster.domain.period.Period;
import org.muster.domain.refusal.Reason;
import org.muster.domain.sources.Sources;

/** All that a decision may know beyond its own aggregate, as of the log's last position. */
public interface Context extends Sources {
    String incidentId();

    Caller caller();

    Limits limits();

    /** The time that the command's events will bear. */
    Instant now();

    /** The list's version that the sender saw, if an edit must not void a signature given since. */
    OptionalInt unlessSignedAfter();

    Optional<Incident> findIncident();

    Optional<Person> findPerson(String username);

    /** A list's events after a version, oldest first. */
    List<Event> eventsSince(String period, String list, int version);

    default Incident incident() {
        return findIncident().orElseThrow(() -> Reason.NO_SUCH_INCIDENT.refuse(incidentId()));
    }

    default Checks checks(Period period) {
        return new Checks(incident(), period, this);
    }

    default List<Role> callersRoles() {
        return incident().rolesOf(caller().actor().id());
    }
}
