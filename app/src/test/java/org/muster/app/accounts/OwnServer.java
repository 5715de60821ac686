package org.muster.app.accounts;

import static org.muster.app.Api.PASSWORD;
import static org.muster.app.Api.object;

import java.net.URI;
import java.nio.file.Path;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.muster.app.Api;
import org.muster.app.Browser;
import org.muster.app.Staff;
import org.muster.app.TestServer;
import org.muster.app.server.Server;
import org.muster.app.server.Settings;
import org.muster.domain.input.Limits;
import org.muster.storage.sqlite.SqliteStorage;

/** A server of a test class's own, whose clock the tests move, and a new account for each test. */
abstract class OwnServer {
    static final MovableClock CLOCK = new MovableClock();

    static Path data;
    static Server server;
    static Staff staff;

    final String username = "user-" + UUID.randomUUID();
    Api program;

    @BeforeAll
    static void start(@TempDir Path folder) {
        data = folder;
        server = Server.start(
                new Settings("127.0.0.1", 0, null, PASSWORD, Limits.DEFAULT, TestServer.UNHURRIED),
                SqliteStorage.open(folder),
                CLOCK);
        staff = new Staff(server.address());
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @BeforeEach
    void addAccount() {
        program = staff.user(username);
    }

    Browser browser() {
        return new Browser(server.address());
    }

    Browser signedIn() {
        Browser browser = browser();
        browser.signIn(username, PASSWORD).ok();
        return browser;
    }

    Api.Answer change(String user, Object... namesAndValues) {
        return staff.admin()
                .send(staff.admin().request("/api/users/" + user).method("PATCH", Browser.body(namesAndValues)));
    }

    String resetLink() {
        return secretOf(staff.admin()
                .post("/api/users/" + username + "/reset", object())
                .ok()
                .get("path")
                .asString());
    }

    static String secretOf(String link) {
        return URI.create(link).getFragment();
    }
}
