package org.muster.app.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.app.Api.PASSWORD;
import static org.muster.app.Api.object;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.muster.app.Api;
import org.muster.app.Browser;
import org.muster.app.Scene;
import org.muster.app.Socket;
import org.muster.domain.access.Role;
import org.muster.storage.Storage;
import org.muster.storage.accounts.Credential;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class AccountsTest extends OwnServer {
    @Test
    void an_account_that_cannot_be_added_is_told_why() {
        assertThat(add(username.toUpperCase(Locale.ROOT), "Rosa", PASSWORD).refusal())
                .isEqualTo("409 username-taken");
        assertThat(Stream.of("", "..", "a/b", "two words", "a".repeat(65))
                        .map(bad -> add(bad, "Rosa", PASSWORD).refusal()))
                .containsOnly("400 invalid-username");
        assertThat(add("rosa", " ", PASSWORD).refusal()).isEqualTo("400 empty-field");
        assertThat(add("rosa", "R".repeat(201), PASSWORD).refusal()).isEqualTo("413 field-too-long");
        assertThat(add("rosa", "Rosa", "short").refusal()).isEqualTo("400 invalid-password");
        assertThat(change("rosa", "name", "Rosa").refusal()).isEqualTo("404 no-such-user");
    }

    @Test
    void a_renamed_account_keeps_its_id() {
        JsonNode added = add("joão.silva@example.org", "João", PASSWORD).ok();
        JsonNode renamed =
                change("jo%C3%A3o.silva%40example.org", "name", "João Silva").ok();
        assertThat(renamed).isEqualTo(((ObjectNode) added).put("name", "João Silva"));
        assertThat(staff.admin().get("/api/users").ok().get("users")).contains(renamed);
    }

    @Test
    void the_last_administrator_cannot_step_down() {
        change(username, "administrator", true).ok();
        program.get("/api/users").ok();
        change(username, "disabled", true).ok();
        assertThat(change("admin", "administrator", false).refusal()).isEqualTo("409 last-administrator");
        assertThat(change("admin", "disabled", true).refusal()).isEqualTo("409 last-administrator");
        assertThat(change(username, "administrator", false)
                        .ok()
                        .get("administrator")
                        .asBoolean())
                .isFalse();
    }

    @Test
    void disabling_ends_every_way_in_and_enabling_revives_only_the_password() {
        Browser browser = signedIn();
        Scene scene = staff.scene();
        Supplier<List<String>> candidates =
                () -> staff.admin().get(scene.path() + "/candidates").ok().findValuesAsString("username");
        assertThat(candidates.get()).contains(username);
        try (Socket socket = greeted(browser.socket())) {
            change(username, "disabled", true).ok();
            assertThat(socket.closeCode()).isEqualTo(4401);
        }
        assertThat(browser().signIn(username, PASSWORD).refusal()).isEqualTo("401 account-disabled");
        assertThat(staff.admin()
                        .post("/api/users/" + username + "/reset", object())
                        .refusal())
                .isEqualTo("409 reset-while-disabled");
        assertThat(candidates.get()).doesNotContain(username);

        change(username, "disabled", false).ok();
        assertThat(browser.isSignedIn()).isFalse();
        assertThat(program.get("/api/incidents").status()).isEqualTo(401);
        browser.signIn(username, PASSWORD).ok();
    }

    @Test
    void a_token_works_until_its_owner_revokes_it() {
        Browser browser = signedIn();
        JsonNode made = browser.post("/api/tokens", "name", "Map feed").ok();
        String path = "/api/tokens/" + made.get("id").asString();
        Api feed = new Api(server.address(), made.get("token").asString());
        assertThat(feed.get("/api/tokens").ok().findValuesAsString("name")).containsExactlyInAnyOrder("", "Map feed");
        assertThat(feed.post("/api/tokens", object("name", "Another")).refusal())
                .isEqualTo("400 malformed");
        assertThat(staff.admin().send(staff.admin().request(path).DELETE()).refusal())
                .isEqualTo("404 no-such-token");

        try (Socket socket = greeted(feed.socket())) {
            browser.send("DELETE", path).ok();
            assertThat(socket.closeCode()).isEqualTo(4401);
        }
        assertThat(feed.get("/api/tokens").status()).isEqualTo(401);
    }

    @Test
    void signing_out_closes_that_browsers_socket_and_takes_no_more_commands_from_it() {
        Scene scene = staff.scene();
        scene.send(staff.admin(), Api.command("AssignRole", "username", username, "role", Role.PLANNER))
                .ok();
        Browser browser = signedIn();
        try (Socket leaving = greeted(browser.socket());
                Socket staying = greeted(program.socket())) {
            browser.send("DELETE", "/api/session").ok();
            try {
                leaving.send(
                        "command", "incident", scene.incident(), "command", Scene.on("late", "CreateAssignmentList"));
            } catch (CompletionException alreadyClosed) {
                assertThat(alreadyClosed).hasCauseInstanceOf(IOException.class);
            }
            assertThat(leaving.closeCode()).isIn(4401, 1006);
            staying.send("command", "incident", scene.incident(), "command", Scene.on("a", "CreateAssignmentList"));
            staying.next("ack");
        }
        assertThat(program.get(scene.listPath("late")).refusal()).isEqualTo("404 no-such-list");
    }

    @Test
    void a_demoted_administrators_socket_must_reconnect() {
        change(username, "administrator", true).ok();
        try (Socket socket = greeted(program.socket())) {
            change(username, "administrator", false).ok();
            assertThat(socket.closeCode()).isEqualTo(4403);
        }
    }

    @Test
    void a_socket_closes_when_its_token_is_ended_on_another_node() {
        Credentials otherNode = new Credentials(server.part(Storage.class), CLOCK, unheardHere -> {});
        try (Socket socket = greeted(program.socket())) {
            otherNode.end(otherNode.find(Credential.Kind.TOKEN, program.token()).orElseThrow());
            assertThat(socket.closeCode()).isEqualTo(4401);
        }
    }

    /** Once it has answered, the server has finished opening the socket. */
    private static Socket greeted(Socket socket) {
        socket.send("hello");
        socket.next("refused");
        return socket;
    }

    private static Api.Answer add(String username, String name, String password) {
        return staff.admin().post("/api/users", object("username", username, "name", name, "password", password));
    }
}
