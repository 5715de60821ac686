package org.muster.app.security;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.muster.app.Api.object;
import static org.muster.app.security.Cast.ACCOUNTS;
import static org.muster.app.security.Cast.ANYONE;
import static org.muster.app.security.Cast.ASSIGNERS;
import static org.muster.app.security.Cast.EDITORS;
import static org.muster.app.security.Cast.HOLDERS;
import static org.muster.app.security.Cast.INSIDERS;
import static org.muster.app.security.Cast.MEMBERS;
import static org.muster.app.security.Cast.READERS;

import java.net.http.WebSocketHandshakeException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.muster.app.Api;
import org.muster.app.Browser;
import org.muster.app.Scene;
import org.muster.app.Socket;
import org.muster.app.Staff;
import org.muster.app.TestServer;
import org.muster.app.socket.MessageType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Tries every route and socket message as everyone. Who should get through is written out here, apart from the product's table. */
class EveryRouteTest {
    private static final String INCIDENT = "/api/incidents/{incident}";
    private static final String PERIOD = INCIDENT + "/periods/{period}";
    private static final String LIST = PERIOD + "/lists/{list}";

    private static final Map<String, String> ADMITTED = Map.ofEntries(
            entry("GET /api/health", ANYONE),
            entry("GET /api/ready", ANYONE),
            entry("GET /api/metrics", "admin"),
            entry("POST /api/archives", "admin"),
            entry("GET /api/tasks/{id}", ACCOUNTS),
            entry("GET /api/openapi", ANYONE),
            entry("GET /api/openapi.yaml", ANYONE),
            entry("GET /api/docs", ANYONE),
            entry("GET /api/docs/{file}", ANYONE),
            entry("GET /api/session", ANYONE),
            entry("POST /api/session", ANYONE),
            entry("DELETE /api/session", ANYONE),
            entry("POST /api/setup", ANYONE),
            entry("POST /api/password-resets", ANYONE),
            entry("POST /api/tokens", ANYONE),
            entry("POST /api/password", ACCOUNTS),
            entry("GET /api/tokens", ACCOUNTS),
            entry("DELETE /api/tokens/{id}", ACCOUNTS),
            entry("GET /api/users", "admin"),
            entry("POST /api/users", "admin"),
            entry("PATCH /api/users/{username}", "admin"),
            entry("POST /api/users/{username}/reset", "admin"),
            entry("GET /api/live", ACCOUNTS),
            entry("GET /api/granted", HOLDERS),
            entry("GET /api/granted/live", ANYONE),
            entry("POST /api/granted/pairing", ACCOUNTS + " " + HOLDERS),
            entry("POST /api/granted/acknowledgements", "link"),
            entry("GET /api/incidents", ACCOUNTS),
            entry("GET " + INCIDENT, INSIDERS),
            entry("GET " + INCIDENT + "/candidates", ASSIGNERS),
            entry("GET " + INCIDENT + "/search", READERS),
            entry("POST " + INCIDENT + "/commands", INSIDERS),
            entry("GET " + INCIDENT + "/events", READERS),
            entry("GET " + INCIDENT + "/history", READERS),
            entry("GET " + INCIDENT + "/history/choices", READERS),
            entry("GET " + INCIDENT + "/timeline", READERS),
            entry("GET " + INCIDENT + "/moment", READERS),
            entry("GET " + INCIDENT + "/trail", READERS),
            entry("GET " + INCIDENT + "/hours", READERS),
            entry("GET " + INCIDENT + "/exports/hours", READERS),
            entry("GET " + INCIDENT + "/grants", READERS),
            entry("DELETE " + INCIDENT + "/grants/{id}", EDITORS),
            entry("GET " + INCIDENT + "/record", READERS),
            entry("GET " + INCIDENT + "/record/checkpoints", READERS),
            entry("GET " + INCIDENT + "/record/check", READERS),
            entry("GET " + INCIDENT + "/record/sheet", READERS),
            entry("GET " + INCIDENT + "/archive", READERS),
            entry("POST " + INCIDENT + "/displays", EDITORS),
            entry("GET " + INCIDENT + "/roster", READERS),
            entry("GET " + INCIDENT + "/channels", READERS),
            entry("POST " + INCIDENT + "/imports/roster", EDITORS),
            entry("POST " + INCIDENT + "/imports/lists", EDITORS),
            entry("GET " + INCIDENT + "/exports/roster", READERS),
            entry("POST " + INCIDENT + "/imports/channels", EDITORS),
            entry("GET " + INCIDENT + "/exports/channels", READERS),
            entry("GET " + PERIOD, MEMBERS),
            entry("GET " + PERIOD + "/facts", READERS),
            entry("GET " + PERIOD + "/updates", READERS),
            entry("GET " + PERIOD + "/assignments", READERS),
            entry("GET " + PERIOD + "/board", READERS),
            entry("GET " + PERIOD + "/worksheet", READERS),
            entry("GET " + PERIOD + "/wall", MEMBERS),
            entry("GET " + PERIOD + "/leaving", READERS),
            entry("GET " + PERIOD + "/origin", READERS),
            entry("GET " + PERIOD + "/export", READERS),
            entry("GET " + PERIOD + "/pdf", MEMBERS),
            entry("GET " + PERIOD + "/print-check", MEMBERS),
            entry("GET " + PERIOD + "/lists", READERS),
            entry("GET " + LIST, MEMBERS),
            entry("GET " + LIST + "/history", READERS),
            entry("GET " + LIST + "/comments", READERS),
            entry("GET " + LIST + "/writers", READERS),
            entry("POST " + LIST + "/link", EDITORS),
            entry("GET " + LIST + "/text", MEMBERS),
            entry("GET " + LIST + "/winlink", MEMBERS),
            entry("GET " + LIST + "/field", READERS),
            entry("GET " + LIST + "/pdf", MEMBERS),
            entry("GET " + LIST + "/print-check", MEMBERS));

    private static final Set<String> TURNED_AWAY = Set.of(
            "unauthenticated",
            "unknown-grant",
            "forbidden",
            "administrators-only",
            "forged-request",
            "no-such-incident",
            "no-such-route",
            "server-fault");

    /** A socket message about the incident, and who may send it. */
    private record Message(String type, String admitted, ObjectNode fields) {}

    private static final List<Message> MESSAGES = List.of(
            new Message("subscribe", READERS, object("after", 0)),
            new Message("unsubscribe", ACCOUNTS, object()),
            new Message("watch", INSIDERS, object()),
            new Message("watch", MEMBERS, object("period", Scene.PERIOD)),
            new Message("watch", MEMBERS, object("period", Scene.PERIOD, "list", "a")),
            new Message("unwatch", ACCOUNTS, object()),
            new Message("presence", READERS, object("period", Scene.PERIOD, "editor", "e1")),
            new Message("command", INSIDERS, object("command", Api.command("NoSuchCommand"))));

    private static final Cast CAST = new Cast();
    private static final Staff STAFF = CAST.staff;
    private static final Scene SCENE = CAST.scene;
    private static final List<String> ROUTES = TestServer.shared().routes();

    private final SoftAssertions softly = new SoftAssertions();

    @AfterEach
    void report() {
        softly.assertAll();
    }

    @Test
    void every_route_admits_just_those_whom_it_should() {
        assertThat(ROUTES).containsExactlyInAnyOrderElementsOf(ADMITTED.keySet());
        // With no token, an open route asks for a browser's forgery header.
        Browser nobody = new Browser(STAFF.admin().address());

        for (String route : ROUTES) {
            CAST.everyone().forEach((who, api) -> {
                Api.Answer answer = who.equals("nobody")
                        ? nobody.send(methodOf(route), pathOf(route, SCENE))
                        : send(api, route, SCENE);
                judge(route, who, ADMITTED.get(route), Cast.codeOf(answer), refusalAt(route, who));
            });
        }
    }

    @Test
    void every_socket_message_admits_just_those_whom_it_should() {
        assertThat(MESSAGES.stream().map(Message::type))
                .hasSameElementsAs(
                        Stream.of(MessageType.values()).map(String::valueOf).toList());

        CAST.accounts().forEach((who, api) -> {
            try (Socket socket = api.socket()) {
                MESSAGES.forEach(message -> judge(
                        message.type(), who, message.admitted(), refusalOn(socket, message), Cast.refusalFor(who)));
            }
        });
    }

    @Test
    void each_socket_opens_for_its_own_kind_of_token_alone() {
        CAST.everyone().forEach((who, api) -> {
            if (!Cast.isAmong(ACCOUNTS, who)) {
                softly.assertThat(handshakeStatus(api::socket)).as(who).isEqualTo(401);
            }
            try (Socket granted = new Api(api.address(), String.valueOf(api.token())).grantedSocket()) {
                softly.assertThat(granted.next(any -> true).path("code").asString("a view"))
                        .as(who)
                        .isEqualTo(Cast.isAmong(HOLDERS, who) ? "a view" : "unknown-grant");
            }
        });
    }

    @Test
    void a_link_or_a_display_that_sends_an_account_s_message_is_closed() {
        for (String who : HOLDERS.split(" ", -1)) {
            for (Message message : MESSAGES) {
                try (Socket socket = CAST.get(who).grantedSocket()) {
                    socket.next("view");
                    socket.sendText(textOf(message));
                    softly.assertThat(socket.closeCode())
                            .as("%s as %s", message.type(), who)
                            .isEqualTo(1008);
                }
            }
        }
    }

    /** Without the header, asking for a token counts as a program's request, whose cookie is not looked at. */
    @Test
    void no_route_changes_anything_for_a_cookie_alone() {
        Browser browser = signedInBrowser();

        changing()
                .forEach(route -> softly.assertThat(Cast.codeOf(browser.send(
                                browser.request(pathOf(route, SCENE)).method(methodOf(route), Browser.body()))))
                        .as(route)
                        .isEqualTo(route.equals("POST /api/tokens") ? "malformed" : "forged-request"));
    }

    @Test
    void a_browser_s_socket_opens_from_the_server_s_own_origin_alone() {
        Browser browser = signedInBrowser();
        String own = STAFF.admin().address().toString();

        browser.socketFrom(own).close();
        assertThat(Stream.of("null", "http://127.0.0.1:1", own.replace("http", "https"), "http://elsewhere.example")
                        .map(origin -> handshakeStatus(() -> browser.socketFrom(origin))))
                .containsOnly(403);
    }

    @Test
    void in_a_closed_incident_no_route_changes_anything_but_to_revoke() {
        Cast closed = new Cast();
        closed.close();
        Stream<String> writing =
                changing().filter(route -> route.contains(INCIDENT) && !route.matches(".*/(commands|grants/\\{id})"));

        Stream.concat(writing, Stream.of("GET " + LIST + "/pdf?link=masked"))
                .forEach(route -> softly.assertThat(Cast.codeOf(send(closed.get("IC"), route, closed.scene)))
                        .as(route)
                        .isEqualTo("incident-closed"));
    }

    @Test
    void only_those_who_edit_get_a_link_by_printing_one() {
        String route = "GET " + LIST + "/pdf?link=masked";

        CAST.everyone()
                .forEach((who, api) ->
                        judge(route, who, EDITORS, Cast.codeOf(send(api, route, SCENE)), Cast.refusalFor(who)));
    }

    @Test
    void a_stranger_hears_the_same_of_an_incident_as_of_none() {
        Api stranger = CAST.get("stranger");
        assertThat(stranger.get(SCENE.path()).json().toString().replace(SCENE.incident(), "none"))
                .isEqualTo(stranger.get("/api/incidents/none").json().toString());
    }

    @Test
    void a_route_that_is_not_in_the_table_is_closed() {
        assertThat(STAFF.nobody().get("/api/unknown").refusal()).isEqualTo("401 unauthenticated");
        assertThat(STAFF.nobody().get("/%61pi/users").refusal()).isEqualTo("401 unauthenticated");
        assertThat(STAFF.admin().get("/api/unknown").refusal()).isEqualTo("404 no-such-route");
        assertThat(STAFF.admin().post("/index.html", object()).refusal()).isEqualTo("404 no-such-route");
    }

    private void judge(String attempt, String who, String admitted, String code, String refusal) {
        if (Cast.isAmong(admitted, who)) {
            softly.assertThat(code).as("%s as %s", attempt, who).isNotIn(TURNED_AWAY);
        } else {
            softly.assertThat(code).as("%s as %s", attempt, who).isEqualTo(refusal);
        }
    }

    private static String refusalAt(String route, String who) {
        if (route.contains("/api/granted")) {
            return Cast.isAmong(HOLDERS, who) ? "forbidden" : "unknown-grant";
        }
        return route.contains(INCIDENT) || !Cast.isAmong(ACCOUNTS, who) ? Cast.refusalFor(who) : "administrators-only";
    }

    /** A socket answers in order, so whatever refuses the message comes before the refusal of the next. */
    private static String refusalOn(Socket socket, Message message) {
        socket.sendText(textOf(message));
        socket.send("marker");
        Predicate<JsonNode> isMarker =
                answer -> answer.path("request").asString("").equals("marker");
        JsonNode first = socket.next("refused");
        if (isMarker.test(first)) {
            return "";
        }
        socket.next(isMarker);
        return first.get("code").asString();
    }

    private static String textOf(Message message) {
        return message.fields()
                .deepCopy()
                .put("type", message.type())
                .put("incident", SCENE.incident())
                .toString();
    }

    private static int handshakeStatus(Runnable connect) {
        Throwable failure = catchThrowable(connect::run);
        return failure == null
                ? 101
                : ((WebSocketHandshakeException) failure.getCause())
                        .getResponse()
                        .statusCode();
    }

    private static Browser signedInBrowser() {
        Browser browser = new Browser(STAFF.admin().address());
        browser.signIn("ic", Api.PASSWORD).ok();
        return browser;
    }

    private static Stream<String> changing() {
        return ROUTES.stream().filter(route -> !methodOf(route).equals("GET"));
    }

    private static Api.Answer send(Api sender, String route, Scene scene) {
        return sender.send(sender.request(pathOf(route, scene)).method(methodOf(route), Browser.body()));
    }

    private static String methodOf(String route) {
        return route.split(" ", 2)[0];
    }

    private static String pathOf(String route, Scene scene) {
        return route.split(" ", 2)[1]
                .replace("{incident}", scene.incident())
                .replace("{period}", Scene.PERIOD)
                .replace("{list}", "a")
                .replace("{username}", "stranger")
                .replace("{file}", "page.js")
                .replace("{id}", "none");
    }
}
