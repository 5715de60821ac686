package org.muster.app.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.app.security.Planting.DRAFTED;
import static org.muster.app.security.Planting.ELSEWHERE;
import static org.muster.app.security.Planting.EMERGENCY;
import static org.muster.app.security.Planting.NUMBER;
import static org.muster.app.security.Planting.STAFF_ONLY;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.muster.app.Api;
import org.muster.app.Granting;
import org.muster.app.Scene;
import org.muster.app.Socket;
import org.muster.app.Staff;
import org.muster.app.TestServer;
import org.muster.domain.access.Role;
import org.muster.query.wall.Showing;
import org.muster.storage.grants.Grant;

/**
 * Reads all that is sent to those who may see only a part of the plan. Each keeps a socket open while the incident is
 * planned, and then tries every route that the server has, so a route added later is tried too.
 */
class LeaksTest {

    private static final Scene SCENE = TestServer.shared().staff().scene();

    /** Only an event has this field. */
    private static final String RAW_EVENT = "commandDigest";

    private static Wiretap maskedLink;
    private static Wiretap linkWithPhones;
    private static Wiretap supervisor;
    private static Wiretap wallInForce;
    private static Wiretap wallOfDrafts;

    @BeforeAll
    static void listenWhileItIsPlanned() {
        SCENE.draft("a");
        SCENE.approve("a");
        Api masked = SCENE.link("a", false);
        Api shown = SCENE.link("a", true);
        Api signedIn = SCENE.as(Role.SUPERVISOR);
        Api inForce = display(false);
        Api drafts = display(true);
        try (Socket maskedSocket = masked.grantedSocket();
                Socket shownSocket = shown.grantedSocket();
                Socket inForceSocket = inForce.grantedSocket();
                Socket draftsSocket = drafts.grantedSocket();
                Socket supervisorSocket = askingForAll(signedIn);
                Socket editor = SCENE.planner().socket()) {
            editor.send(
                    "presence",
                    "incident",
                    SCENE.incident(),
                    "period",
                    Scene.PERIOD,
                    "editor",
                    "CORRECTING",
                    "list",
                    "a");
            new Planting(SCENE).plant();
            maskedLink = tapped(masked, maskedSocket);
            linkWithPhones = tapped(shown, shownSocket);
            supervisor = tapped(signedIn, supervisorSocket);
            wallInForce = tapped(inForce, inForceSocket);
            wallOfDrafts = tapped(drafts, draftsSocket);
        }
    }

    @Test
    void staff_are_sent_every_planted_word_so_the_search_can_find_them() {
        String sent = new Wiretap(SCENE.planner())
                .ask(List.of(SCENE.path() + "/events?limit=10000"))
                .all();
        assertThat(sent)
                .contains(STAFF_ONLY)
                .contains(DRAFTED)
                .contains(ELSEWHERE)
                .contains(NUMBER, RAW_EVENT);
    }

    @Test
    void a_field_link_gets_its_own_approved_sheet_with_no_number_but_the_emergency_line() {
        assertThat(maskedLink.all())
                .contains("INFORCE", EMERGENCY, "***-****")
                .doesNotContain(NUMBER, RAW_EVENT)
                .doesNotContain(STAFF_ONLY)
                .doesNotContain(DRAFTED)
                .doesNotContain(ELSEWHERE);
    }

    @Test
    void a_link_issued_with_phone_numbers_gets_those_and_nothing_more() {
        assertThat(linkWithPhones.all())
                .contains("INFORCE", NUMBER)
                .doesNotContain(RAW_EVENT)
                .doesNotContain(STAFF_ONLY)
                .doesNotContain(DRAFTED)
                .doesNotContain(ELSEWHERE);
    }

    @Test
    void a_display_of_the_plan_in_force_gets_no_draft_and_no_number_but_the_emergency_line() {
        assertThat(wallInForce.all())
                .contains("INFORCE", "NEIGHBOUR", EMERGENCY)
                .doesNotContain(NUMBER, RAW_EVENT)
                .doesNotContain(STAFF_ONLY)
                .doesNotContain(DRAFTED);
    }

    @Test
    void a_display_of_drafts_gets_those_masked_and_nothing_else_that_staff_write() {
        assertThat(wallOfDrafts.all())
                .contains("CORRECTING", "UNAPPROVED")
                .doesNotContain(NUMBER, RAW_EVENT)
                .doesNotContain(STAFF_ONLY);
    }

    @Test
    void a_supervisor_gets_approved_revisions_and_nothing_that_staff_are_working_on() {
        assertThat(supervisor.all())
                .contains("INFORCE", "NEIGHBOUR")
                .doesNotContain(RAW_EVENT)
                .doesNotContain(STAFF_ONLY)
                .doesNotContain(DRAFTED);
    }

    @Test
    void a_masked_file_has_no_number_on_its_pages_or_behind_them() {
        Api reader = SCENE.as(Role.SUPERVISOR);
        List<String> files = List.of(
                SCENE.periodPath() + "/pdf?",
                SCENE.listPath("a") + "/pdf?",
                SCENE.listPath("a") + "/pdf?attachment=resources&",
                SCENE.listPath("a") + "/text?",
                SCENE.listPath("a") + "/winlink?");

        assertThat(files).allSatisfy(file -> {
            assertThat(new Wiretap(reader).ask(List.of(file + "phones=shown")).all())
                    .contains(NUMBER);
            assertThat(new Wiretap(reader).ask(List.of(file + "phones=masked")).all())
                    .contains("***-****")
                    .doesNotContain(NUMBER);
        });
    }

    @Test
    void a_supervisor_s_socket_closes_when_the_role_is_revoked() {
        Staff staff = TestServer.shared().staff();
        Scene scene = staff.scene();
        try (Socket socket = scene.as(Role.SUPERVISOR).socket()) {
            socket.send("watch", "incident", scene.incident(), "period", Scene.PERIOD);
            socket.next("view");
            scene.send(staff.admin(), Api.command("RevokeRole", "username", "supervisor", "role", Role.SUPERVISOR))
                    .ok();
            assertThat(socket.closeCode()).isEqualTo(4403);
        }
    }

    private static Api display(boolean drafts) {
        List<String> views =
                Stream.of(Showing.View.values()).map(Object::toString).toList();
        return Granting.holder(
                new Grant.Terms(Grant.Kind.DISPLAY, SCENE.incident(), null, null, "Wall", false, drafts, views),
                Duration.ofHours(1));
    }

    private static Socket askingForAll(Api account) {
        Socket socket = account.socket();
        socket.send("watch", "incident", SCENE.incident());
        socket.send("watch", "incident", SCENE.incident(), "period", Scene.PERIOD);
        socket.send("watch", "incident", SCENE.incident(), "period", Scene.PERIOD, "list", "c");
        socket.send("subscribe", "incident", SCENE.incident(), "after", 0);
        return socket;
    }

    /** The last thing planted is a receipt, which every one of these readers is told of. */
    private static Wiretap tapped(Api reader, Socket socket) {
        socket.next(message -> message.toString().contains("Lastly")
                || message.findValuesAsString("what").contains("received"));
        return new Wiretap(reader)
                .hear(socket)
                .ask(everyRead())
                // A refusal can quote what it clashed with.
                .hear(SCENE.send(
                        reader, Scene.on("c", "ChangeField", "field", "division", "previous", "?", "value", "!")));
    }

    private static List<String> everyRead() {
        String now = "at=" + SCENE.events().size();
        return TestServer.shared().routes().stream()
                .filter(route -> route.startsWith("GET /api/incidents/") || route.equals("GET /api/granted"))
                .map(route -> route.substring("GET ".length())
                        .replace("{incident}", SCENE.incident())
                        .replace("{period}", Scene.PERIOD))
                .flatMap(path -> Stream.of("a", "c", "d")
                        .map(list -> path.replace("{list}", list).replaceAll("\\{\\w+}", "e")))
                .distinct()
                .flatMap(path ->
                        Stream.of("q=970", "drafts=true", "revision=3", now).map(query -> path + "?" + query))
                .toList();
    }
}
