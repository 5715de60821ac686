package org.muster.domain.incident;

import java.util.List;
import org.muster.domain.access.Person;
import org.muster.domain.access.Role;

/** Someone who holds at least one role in an incident. */
public record Member(Person person, List<Role> roles) {
    public Member {
        roles = roles.stream().distinct().sorted().toList();
    }
}
