package org.muster.app.nodes;

import java.time.Clock;
import org.muster.app.Api;
import org.muster.app.Staff;
import org.muster.app.TestServer;
import org.muster.app.server.Server;
import org.muster.app.server.Settings;
import org.muster.domain.input.Limits;
import org.muster.storage.mongo.MongoStorage;

/** One of several servers on a database, in this process. */
final class Node implements AutoCloseable {
    private final Server server;

    Node(String uri, Duties duties) {
        Settings settings = new Settings("127.0.0.1", 0, null, Api.PASSWORD, Limits.DEFAULT, TestServer.UNHURRIED);
        this.server = Server.start(settings, MongoStorage.open(uri), Clock.systemUTC(), duties);
    }

    Staff staff() {
        return new Staff(server.address());
    }

    /** Someone who signed in on another node, now on this one. */
    Api serving(Api user) {
        return new Api(server.address(), user.token());
    }

    @Override
    public void close() {
        server.close();
    }
}
