package org.muster.app.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.app.Api.PASSWORD;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.muster.app.Api;
import org.muster.app.Browser;
import org.muster.app.Muster;
import org.muster.app.TestServer;
import org.muster.app.server.Server;
import org.muster.app.server.Settings;
import org.muster.domain.input.Limits;
import org.muster.storage.Storage;
import org.muster.storage.sqlite.SqliteStorage;

class FirstRunTest {
    @TempDir
    Path data;

    @Test
    void racing_set_ups_make_one_administrator_whose_cookie_is_secure_behind_https() {
        try (Server server = start(null)) {
            Browser browser = new Browser(server.address());
            assertThat(browser.get("/api/session").ok().get("setupNeeded").asBoolean())
                    .isTrue();
            assertThat(setUp(browser, "a guess", "eve").refusal()).isEqualTo("401 invalid-link");

            Setup setup = server.part(Setup.class);
            List<String> links = Stream.generate(
                            () -> OwnServer.secretOf(setup.link().orElseThrow().path()))
                    .limit(4)
                    .toList();
            List<Api.Answer> answers = IntStream.range(0, links.size())
                    .parallel()
                    .mapToObj(racer -> setUp(new Browser(server.address()), links.get(racer), "user" + racer))
                    .sorted(Comparator.comparing(Api.Answer::status))
                    .toList();

            assertThat(answers.get(0).ok().at("/account/administrator").asBoolean())
                    .isTrue();
            assertThat(answers.get(0)
                            .response()
                            .headers()
                            .firstValue("Set-Cookie")
                            .orElseThrow())
                    .contains("; Secure");
            assertThat(answers.subList(1, 4)).extracting(Api.Answer::refusal).containsOnly("409 already-set-up");
            assertThat(server.part(Accounts.class).all()).hasSize(1);
            assertThat(setup.link()).isEmpty();
            assertThat(browser.get("/api/session").ok().get("setupNeeded").asBoolean())
                    .isFalse();
        }
    }

    @Test
    void a_locked_out_administrator_gets_back_in_from_the_command_line() {
        try (Storage storage = SqliteStorage.open(data)) {
            storage.accounts().addFirst(Accounts.draft("admin", "Ana", "long forgotten", true));
        }
        StringWriter printed = new StringWriter();
        assertThat(Muster.commandLine()
                        .setOut(new PrintWriter(printed))
                        .execute("reset-password", "admin", "--data", data.toString()))
                .isZero();
        String link = printed.toString()
                .lines()
                .filter(line -> line.startsWith("http://127.0.0.1:8204/reset#"))
                .findFirst()
                .orElseThrow();

        try (Server server = start("for a first start only")) {
            Browser browser = new Browser(server.address());
            assertThat(browser.signIn("admin", "for a first start only").status())
                    .isEqualTo(401);
            browser.post("/api/password-resets", "link", OwnServer.secretOf(link), "password", PASSWORD)
                    .ok();
            browser.get("/api/users").ok();
        }
    }

    private Server start(String adminPassword) {
        return Server.start(
                new Settings(
                        "127.0.0.1",
                        0,
                        URI.create("https://muster.example"),
                        adminPassword,
                        Limits.DEFAULT,
                        TestServer.UNHURRIED),
                SqliteStorage.open(data),
                Clock.systemUTC());
    }

    private static Api.Answer setUp(Browser browser, String link, String username) {
        return browser.post("/api/setup", "link", link, "username", username, "name", "Ana Ruiz", "password", PASSWORD);
    }
}
