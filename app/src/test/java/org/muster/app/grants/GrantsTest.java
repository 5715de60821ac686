package org.muster.app.grants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.app.Api.object;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.muster.app.Api;
import org.muster.app.Granting;
import org.muster.app.Scene;
import org.muster.app.Socket;
import org.muster.app.Staff;
import org.muster.app.TestServer;
import org.muster.domain.Story;
import org.muster.domain.access.Role;
import org.muster.storage.Storage;
import org.muster.storage.grants.Grant;
import tools.jackson.databind.JsonNode;

class GrantsTest {

    private static final Staff STAFF = TestServer.shared().staff();

    private final Scene scene = STAFF.scene();

    @BeforeEach
    void approve() {
        scene.draft("a");
        scene.approve("a");
    }

    @Test
    void a_list_keeps_its_link_until_that_is_revoked_which_closes_its_sockets_and_no_others() {
        Api link = scene.link("a", false);
        Api withPhones = scene.link("a", true);
        assertThat(scene.link("a", false)).isEqualTo(link).isNotEqualTo(withPhones);

        try (Socket first = link.grantedSocket();
                Socket second = link.grantedSocket();
                Socket other = withPhones.grantedSocket()) {
            assertThat(first.next("view").get("view"))
                    .isEqualTo(second.next("view").get("view"))
                    .isEqualTo(link.get("/api/granted").ok().get("view"));
            revoke(scene, link).ok();

            assertThat(first.next("refused").get("code").asString()).isEqualTo("grant-revoked");
            assertThat(first.closeCode()).isEqualTo(4401);
            assertThat(second.closeCode()).isEqualTo(4401);
            scene.plan(Scene.typing("a", 2, 0, "Now: "));
            scene.approve("a");
            other.next(message -> message.at("/view/revision").asInt(0) == 2);
        }
        assertThat(link.get("/api/granted").refusal()).isEqualTo("401 grant-revoked");
        assertThat(link.post("/api/granted/acknowledgements", object("revision", 1))
                        .refusal())
                .isEqualTo("401 grant-revoked");
        assertThat(scene.link("a", false).get("/api/granted").status()).isEqualTo(200);
        assertThat(link.get("/api/granted").status()).isEqualTo(401);
    }

    @Test
    void planners_see_who_issued_and_revoked_each_link_and_neither_they_nor_the_log_see_a_token() {
        Api link = scene.link("a", false);
        link.post("/api/granted/acknowledgements", object("revision", 1)).ok();
        assertThat(revoke(STAFF.scene(), link).refusal()).isEqualTo("404 no-such-grant");
        revoke(scene, link).ok();

        JsonNode grants = scene.planner().get(scene.path() + "/grants").ok().get("grants");
        assertThat(grants).singleElement().satisfies(grant -> {
            assertThat(grant.at("/location/division").asString()).isEqualTo("A");
            assertThat(grant.at("/issuedBy/name").asString()).isEqualTo("The resl");
            assertThat(grant.at("/revoked/by/name").asString()).isEqualTo("The resl");
        });
        assertThat(grants + " " + scene.events())
                .contains("RevisionAcknowledged")
                .doesNotContain(link.token());
    }

    @Test
    void a_link_that_has_expired_or_was_never_issued_says_which() {
        Api expired = Granting.holder(Grant.Terms.field(scene.incident(), Scene.PERIOD, "a", false), Duration.ZERO);
        Api unknown = new Api(expired.address(), "made-up");

        assertThat(expired.get("/api/granted").refusal()).isEqualTo("401 grant-expired");
        assertThat(unknown.get("/api/granted").refusal()).isEqualTo("401 unknown-grant");
        try (Socket socket = expired.grantedSocket()) {
            assertThat(socket.next("refused").get("code").asString()).isEqualTo("grant-expired");
            assertThat(socket.closeCode()).isEqualTo(4401);
        }
    }

    @Test
    void a_grant_that_ends_unannounced_loses_its_socket_before_anything_more_is_sent() {
        Api link = scene.link("a", false);
        try (Socket socket = link.grantedSocket()) {
            socket.next("view");
            TestServer.shared()
                    .server()
                    .part(Storage.class)
                    .grants()
                    .revoke(Grants.idOf(link.token()), new Grant.Revocation(Story.ADMIN.actor(), Instant.now()));
            scene.plan(Scene.typing("a", 2, 0, "Too late. "));
            scene.approve("a");

            assertThat(socket.closeCode()).isEqualTo(4401);
            assertThat(socket.transcript()).doesNotContain("Too late");
        }
    }

    @Test
    void a_link_s_socket_takes_none_of_an_account_s_messages() {
        try (Socket socket = scene.link("a", true).grantedSocket()) {
            socket.next("view");
            socket.send("subscribe", "incident", scene.incident(), "after", 0);

            assertThat(socket.next("refused").get("code").asString()).isEqualTo("malformed");
            assertThat(socket.closeCode()).isEqualTo(1008);
            assertThat(socket.untaken()).noneMatch(message -> message.has("events"));
        }
    }

    @Test
    void in_a_closed_incident_a_link_acknowledges_nothing_and_can_still_be_revoked() {
        Api link = scene.link("a", false);
        scene.send(scene.as(Role.DOCL), Api.command("CloseIncident")).ok();

        assertThat(link.post("/api/granted/acknowledgements", object("revision", 1))
                        .refusal())
                .isEqualTo("409 incident-closed");
        revoke(scene, link).ok();
        assertThat(link.get("/api/granted").refusal()).isEqualTo("401 grant-revoked");
    }

    @Test
    void only_an_approved_list_has_a_link() {
        scene.draft("b");
        assertThat(scene.planner().post(scene.listPath("b") + "/link", object()).refusal())
                .isEqualTo("404 no-such-revision");
    }

    @Test
    void any_number_of_taps_on_a_link_leave_one_receipt_for_each_revision() {
        Api link = scene.link("a", false);
        link.post("/api/granted/acknowledgements", object("revision", 1)).ok();
        link.post("/api/granted/acknowledgements", object("revision", 1)).ok();

        assertThat(link.post("/api/granted/acknowledgements", object("revision", 2))
                        .refusal())
                .isEqualTo("404 no-such-revision");
        assertThat(scene.send(scene.as(Role.SUPERVISOR), Scene.on("a", "AcknowledgeByLink", "revision", 1))
                        .refusal())
                .isEqualTo("400 unknown-command");
        assertThat(scene.planner()
                        .get(scene.periodPath())
                        .ok()
                        .at("/lists/0/receipts")
                        .findValuesAsString("means"))
                .containsExactly("link");
    }

    private static Api.Answer revoke(Scene scene, Api link) {
        return scene.planner()
                .send(scene.planner()
                        .request(scene.path() + "/grants/" + Grants.idOf(link.token()))
                        .DELETE());
    }
}
