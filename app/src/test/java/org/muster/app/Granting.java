package org.muster.app;

import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.muster.app.grants.Grants;
import org.muster.app.server.Server;
import org.muster.domain.Story;
import org.muster.storage.grants.Grant;

/** Grants on the shared server, issued without a printer or a pairing. */
public final class Granting {

    private Granting() {}

    public static Api holder(Grant.Terms terms, Duration life) {
        String token = UUID.randomUUID().toString();
        Server server = TestServer.shared().server();
        server.part(Grants.class)
                .issue(Grants.idOf(token), terms, Story.ADMIN, Instant.now().plus(life));
        return new Api(server.address(), token);
    }
}
