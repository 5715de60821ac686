package org.muster.app;

import java.net.URI;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A server's accounts, made as they are first needed. */
public final class Staff {
    private final Api admin;
    private final Map<String, Api> users = new ConcurrentHashMap<>();

    public Staff(URI address) {
        this.admin = new Api(address, null).signIn("admin");
    }

    public Api admin() {
        return admin;
    }

    public Api nobody() {
        return new Api(admin.address(), null);
    }

    public Api user(String username) {
        return users.computeIfAbsent(username, name -> {
            admin.post("/api/users", Api.object("username", name, "name", "The " + name, "password", Api.PASSWORD))
                    .ok();
            return admin.signIn(name);
        });
    }

    /** A new incident on the FEMA form, with one period. */
    public Scene scene() {
        return new Scene(this, "fema");
    }
}
