package org.muster.command.writing;

import java.util.Optional;
import org.muster.domain.access.Person;

/** The accounts, as far as giving a role needs them. */
@FunctionalInterface
public interface Directory {
    Optional<Person> find(String username);
}
