package org.muster.app.accounts;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.muster.app.Api.PASSWORD;
import static org.muster.app.Api.object;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletionException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.muster.app.Api;
import org.muster.app.Browser;
import org.muster.domain.refusal.Refused;
import org.muster.storage.accounts.Account;
import org.muster.storage.accounts.Credential;

class SignInTest extends OwnServer {
    @Test
    void a_sign_in_is_a_cookie_that_scripts_cannot_read_and_signing_out_ends_it_on_the_server() {
        Browser browser = browser();
        Api.Answer answer = browser.signIn(username.toUpperCase(Locale.ROOT), PASSWORD);
        assertThat(answer.ok().get("account").propertyNames())
                .containsExactlyInAnyOrder("id", "username", "name", "administrator", "disabled");
        assertThat(answer.response().headers().allValues("Set-Cookie"))
                .singleElement()
                .asString()
                .startsWith("muster-" + server.address().getPort() + "=")
                .contains("HttpOnly", "SameSite=Lax")
                .doesNotContain("Secure");
        HttpRequest.Builder copied = browser.request("/api/incidents");
        browser.send(copied).ok();

        browser.send("DELETE", "/api/session").ok();
        assertThat(browser.send(copied).refusal()).isEqualTo("401 unauthenticated");
    }

    @Test
    void a_wrong_password_does_not_tell_whether_the_user_exists() {
        Api.Answer wrong = browser().signIn(username, "not the password");
        assertThat(wrong.refusal()).isEqualTo("401 wrong-password");
        assertThat(browser().signIn("nobody-at-all", PASSWORD).json()).isEqualTo(wrong.json());
    }

    @Test
    void guessing_is_slowed_on_every_route_that_takes_a_password() {
        Browser browser = signedIn();
        IntStream.range(0, 5).forEach(i -> browser().signIn(username, "guess " + i));
        assertThat(List.of(
                        browser().signIn(username, PASSWORD),
                        staff.nobody().post("/api/tokens", object("username", username, "password", PASSWORD)),
                        browser.post("/api/password", "current", PASSWORD, "password", "a new secret")))
                .extracting(Api.Answer::refusal)
                .containsOnly("429 too-many-guesses");
        CLOCK.advance(Duration.ofSeconds(1));
        browser().signIn(username, PASSWORD).ok();
    }

    @Test
    void a_sign_in_lasts_while_it_is_used_and_ends_after_two_idle_weeks() {
        Browser browser = signedIn();
        for (int i = 0; i < 3; i++) {
            CLOCK.advance(Duration.ofDays(13));
            assertThat(browser.isSignedIn()).isTrue();
        }
        CLOCK.advance(Duration.ofDays(14));
        assertThat(browser.isSignedIn()).isFalse();
        program.get("/api/incidents").ok();
    }

    @Test
    void another_sites_page_can_neither_act_for_a_browser_nor_sign_it_in() {
        Browser browser = signedIn();
        HttpRequest.BodyPublisher signIn = Browser.body("username", username, "password", PASSWORD);
        assertThat(List.of(
                        browser.send(browser.request("/api/session").DELETE()),
                        browser.send(
                                browser.request("/api/incidents/cedar/commands").POST(Browser.body())),
                        browser.send(browser.request("/api/tokens")
                                .header("X-XSRF-TOKEN", "guess")
                                .POST(Browser.body("name", "x"))),
                        staff.nobody()
                                .send(staff.nobody().request("/api/session").POST(signIn)),
                        browser.send(browser.request("/api/session?_csrf=own")
                                .setHeader("Cookie", "XSRF-TOKEN=own")
                                .POST(signIn))))
                .extracting(Api.Answer::refusal)
                .containsOnly("403 forged-request");
        assertThat(browser.send(browser.request("/api/tokens").POST(Browser.body("name", "x")))
                        .refusal())
                .isEqualTo("400 malformed");
        assertThat(browser.send(browser.request("/api/password")
                                .header("Authorization", "Bearer x")
                                .POST(Browser.body()))
                        .refusal())
                .isEqualTo("401 unauthenticated");
        assertThatThrownBy(() -> browser.socketFrom("http://elsewhere.example"))
                .isInstanceOf(CompletionException.class);
    }

    @Test
    void a_password_change_ends_other_sign_ins_and_keeps_this_one_and_the_tokens() {
        Browser asker = signedIn();
        Browser other = signedIn();
        assertThat(asker.post("/api/password", "current", "wrong one", "password", "a new secret")
                        .refusal())
                .isEqualTo("403 wrong-current-password");
        assertThat(other.isSignedIn()).isTrue();

        asker.post("/api/password", "current", PASSWORD, "password", "a new secret")
                .ok();
        assertThat(asker.isSignedIn()).isTrue();
        assertThat(other.isSignedIn()).isFalse();
        program.get("/api/incidents").ok();
        assertThat(other.signIn(username, PASSWORD).status()).isEqualTo(401);
        other.signIn(username, "a new secret").ok();
    }

    @Test
    void a_sign_in_whose_password_changed_while_it_was_checked_is_refused() {
        Account checked = server.part(Accounts.class).named(username);
        program.post("/api/password", object("current", PASSWORD, "password", "a new secret"))
                .ok();
        assertThatThrownBy(() -> server.part(Credentials.class).issueTo(checked, Credential.Kind.TOKEN, ""))
                .isInstanceOf(Refused.class);
        assertThat(program.get("/api/tokens").ok().get("tokens")).hasSize(1);
    }

    @Test
    void a_reset_link_works_once_and_ends_every_sign_in_and_token() {
        Browser earlier = signedIn();
        Browser browser = browser();
        String link = resetLink();
        assertThat(reset(browser, link, "short").refusal()).isEqualTo("400 invalid-password");

        reset(browser, link, "a new secret").ok();
        assertThat(browser.isSignedIn()).isTrue();
        assertThat(earlier.isSignedIn()).isFalse();
        assertThat(program.get("/api/incidents").status()).isEqualTo(401);
        assertThat(reset(browser, link, "another secret").refusal()).isEqualTo("401 invalid-link");
        earlier.signIn(username, "a new secret").ok();
    }

    @Test
    void a_reset_link_ends_with_the_next_one_or_after_a_day() {
        String first = resetLink();
        String second = resetLink();
        assertThat(reset(browser(), first, PASSWORD).refusal()).isEqualTo("401 invalid-link");
        CLOCK.advance(Duration.ofDays(1));
        assertThat(reset(browser(), second, PASSWORD).refusal()).isEqualTo("401 invalid-link");
    }

    @Test
    void a_sign_in_link_lets_an_account_with_no_password_in_again_and_again() {
        Account guest = server.part(Accounts.class).add("guest", "Guest", null, false);
        String link = secretOf(server.part(Links.class).signIn(guest).path());
        for (Browser browser : List.of(browser(), browser())) {
            browser.post("/api/session", "link", link).ok();
            assertThat(browser.isSignedIn()).isTrue();
        }
        assertThat(browser().signIn("guest", "").refusal()).isEqualTo("401 wrong-password");
    }

    @Test
    void a_secret_serves_only_its_own_purpose_and_is_never_stored() throws IOException {
        String link = resetLink();
        assertThat(new Api(server.address(), link).get("/api/incidents").status())
                .isEqualTo(401);
        assertThat(browser().post("/api/session", "link", link).refusal()).isEqualTo("401 invalid-link");
        assertThat(reset(browser(), program.token(), PASSWORD).refusal()).isEqualTo("401 invalid-link");
        String stored = Files.readString(data.resolve("muster.db"), ISO_8859_1)
                + Files.readString(data.resolve("muster.db-wal"), ISO_8859_1);
        assertThat(Stream.of(username, link, program.token(), PASSWORD).filter(stored::contains))
                .containsExactly(username);
    }

    private static Api.Answer reset(Browser browser, String link, String password) {
        return browser.post("/api/password-resets", "link", link, "password", password);
    }
}
