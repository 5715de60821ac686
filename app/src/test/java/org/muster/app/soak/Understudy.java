package org.muster.app.soak;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.muster.app.Api;
import org.muster.app.TestServer;
import org.muster.app.soak.model.Mirror;
import org.muster.app.soak.model.Staffer;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Role;
import org.muster.domain.log.Actor;
import org.muster.storage.Storage;
import org.muster.storage.accounts.Account;
import org.muster.storage.log.Entry;
import org.muster.storage.migration.Migration;
import org.muster.storage.sqlite.SqliteStorage;

/** A second server, in this process. It is never killed and takes no command: all it gets is a copy of each log. */
final class Understudy implements AutoCloseable {
    private static final Map<String, List<Role>> STAFF = new TreeMap<>(Map.of(
            "commander", List.of(Role.IC, Role.SUPERVISOR),
            "operations", List.of(Role.OSC, Role.DEPUTY_IC),
            "planning", List.of(Role.PSC)));

    private final Storage storage;
    private final TestServer server;
    private final List<Staffer> cast = new ArrayList<>();

    Understudy(Path folder) {
        this.storage = SqliteStorage.open(folder);
        this.server = new TestServer(storage, TestServer.UNHURRIED);
        cast.add(staffer("admin", server.staff().admin(), List.of(Role.RESL, Role.DOCL)));
        STAFF.forEach(
                (username, roles) -> cast.add(staffer(username, server.staff().user(username), roles)));
    }

    /** The administrator comes first. */
    List<Staffer> cast() {
        return List.copyOf(cast);
    }

    URI address() {
        return server.server().address();
    }

    /** Makes a data folder with the same accounts and tokens. This server must not have an incident yet. */
    void shareAccounts(Path folder) {
        try (Storage other = SqliteStorage.open(folder)) {
            Migration.run(storage, other);
        }
    }

    void catchUp(Mirror mirror) {
        List<Entry> news = mirror.after(storage.log().lastPosition(mirror.incident()));
        if (!news.isEmpty()) {
            storage.log().append(news);
        }
    }

    /** The archive of an incident that only this server has. */
    byte[] archiveOf(List<Entry> log) {
        storage.log().append(log);
        Api.Answer zip =
                cast.get(0).at(address()).get("/api/incidents/" + log.get(0).incident() + "/archive");
        assertThat(zip.status()).isEqualTo(200);
        return zip.response().body();
    }

    @Override
    public void close() {
        server.close();
    }

    private Staffer staffer(String username, Api api, List<Role> roles) {
        Account account = storage.accounts().byUsername(username).orElseThrow();
        return new Staffer(
                username,
                new Caller(new Actor(account.id(), account.name()), account.administrator()),
                api.token(),
                roles);
    }
}
