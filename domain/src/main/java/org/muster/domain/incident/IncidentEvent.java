package org.muster.domain.incident;

import java.time.Instant;
import org.muster.domain.access.Person;
import org.muster.domain.access.Role;
import org.muster.domain.form.Form;
import org.muster.domain.log.Event;

/** What happens to an incident itself. */
public sealed interface IncidentEvent extends Event {
    record IncidentOpened(String name, String number, String timeZone, Form form) implements IncidentEvent {}

    record IncidentChanged(IncidentField field, String previous, String value) implements IncidentEvent {}

    record RoleAssigned(Person person, Role role) implements IncidentEvent {}

    record RoleRevoked(Person person, Role role) implements IncidentEvent {}

    record IncidentClosed(String note) implements IncidentEvent {}

    record IncidentReopened(String reason) implements IncidentEvent {}

    /**
     * Everything before this came from an archive. The roles given there end here, since they were another
     * installation's accounts.
     *
     * @param key the fingerprint of the key that signed the archive
     */
    record IncidentImported(String key, Instant exported) implements IncidentEvent {}
}
