package org.muster.app.soak.model;

import java.net.URI;
import java.util.List;
import org.muster.app.Api;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Person;
import org.muster.domain.access.Role;

/** An account, and the roles that it holds throughout in every incident of the run. */
public record Staffer(String username, Caller caller, String token, List<Role> roles) {
    public Api at(URI server) {
        return new Api(server, token);
    }

    Person person() {
        return new Person(caller.actor().id(), username, caller.actor().name());
    }
}
