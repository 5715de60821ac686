package org.muster.app.security;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.app.Api.object;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.muster.app.Api;
import org.muster.app.Browser;
import org.muster.app.Scene;
import org.muster.app.Socket;
import org.muster.app.Staff;
import org.muster.app.TestServer;
import org.muster.domain.access.Role;
import tools.jackson.databind.JsonNode;

/** Tries every route and socket message as everyone. Who should get through is written out here, apart from the product's table. */
class EveryRouteTest {
    private static final String ASSIGNERS = "admin IC PSC";
    private static final String EDITORS = "IC DEPUTY_IC PSC OSC ISC RESL PLANNER SOFR COML";
    private static final String READERS = EDITORS + " DOCL AUDITOR";
    private static final String MEMBERS = READERS + " SUPERVISOR";
    private static final String INSIDERS = MEMBERS + " admin";
    private static final String ACCOUNTS = INSIDERS + " stranger";
    private static final String ANYONE = ACCOUNTS + " nobody link";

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
            entry("GET /api/granted", "link"),
            entry("GET /api/granted/live", ANYONE),
            entry("POST /api/granted/pairing", ACCOUNTS + " link"),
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

    private static final Staff STAFF = TestServer.shared().staff();
    private static final Scene SCENE = STAFF.scene();
    private static final Map<String, Api> CAST = new LinkedHashMap<>();
    private static Api link;

    private final SoftAssertions softly = new SoftAssertions();

    @BeforeAll
    static void cast() {
        SCENE.draft("a");
        SCENE.approve("a");
        link = SCENE.link("a", true);
        Arrays.stream(Role.values()).forEach(role -> CAST.put(role.name(), SCENE.as(role)));
        CAST.put("admin", STAFF.admin());
        CAST.put("stranger", STAFF.user("stranger"));
        STAFF.scene()
                .send(STAFF.admin(), Api.command("AssignRole", "username", "stranger", "role", Role.IC))
                .ok();
    }

    @AfterEach
    void report() {
        softly.assertAll();
    }

    @Test
    void every_route_admits_just_those_whom_it_should() {
        List<String> routes = TestServer.shared().routes();
        assertThat(routes).contains("GET /api/live", "GET " + LIST).isSubsetOf(ADMITTED.keySet());
        Browser nobody = new Browser(STAFF.admin().address());
        for (String route : routes) {
            String method = route.split(" ", 2)[0];
            String path = route.split(" ", 2)[1]
                    .replace("{incident}", SCENE.incident())
                    .replace("{period}", Scene.PERIOD)
                    .replace("{list}", "a")
                    .replace("{username}", "stranger")
                    .replace("{file}", "page.js")
                    .replace("{id}", "none");
            CAST.forEach((who, api) ->
                    judge(route, who, api.send(api.request(path).method(method, Browser.body()))));
            judge(route, "nobody", nobody.send(method, path));
            judge(route, "link", link.send(link.request(path).method(method, Browser.body())));
        }
    }

    @Test
    void every_socket_message_admits_just_those_whom_it_should() {
        CAST.forEach((who, api) -> {
            try (Socket socket = api.socket()) {
                judge(socket, who, READERS, "subscribe", "after", 0);
                judge(socket, who, ACCOUNTS, "unsubscribe");
                judge(socket, who, INSIDERS, "watch");
                judge(socket, who, MEMBERS, "watch", "period", Scene.PERIOD);
                judge(socket, who, ACCOUNTS, "unwatch");
                judge(socket, who, READERS, "presence", "period", Scene.PERIOD, "editor", "e1");
                judge(socket, who, INSIDERS, "command", "command", Api.command("NoSuchCommand"));
            }
        });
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

    private void judge(String route, String who, Api.Answer answer) {
        String code = answer.response()
                        .headers()
                        .firstValue("Content-Type")
                        .orElse("")
                        .contains("problem")
                ? answer.json().get("code").asString()
                : "";
        String refusal = route.contains("/api/granted")
                ? "unknown-grant"
                : who.equals("nobody") || who.equals("link")
                        ? "unauthenticated"
                        : route.contains(INCIDENT) ? refusalInIncident(who) : "administrators-only";
        judge(route, who, ADMITTED.get(route), code, refusal);
    }

    /** A socket answers in order, so whatever refuses the message comes before the refusal of the next. */
    private void judge(Socket socket, String who, String admitted, String type, Object... fields) {
        socket.sendText(object(fields)
                .put("type", type)
                .put("incident", SCENE.incident())
                .toString());
        socket.send("marker");
        Predicate<JsonNode> isMarker =
                message -> message.path("request").asString("").equals("marker");
        JsonNode first = socket.next("refused");
        if (!isMarker.test(first)) {
            socket.next(isMarker);
        }
        judge(type, who, admitted, isMarker.test(first) ? "" : first.get("code").asString(), refusalInIncident(who));
    }

    private void judge(String attempt, String who, String admitted, String code, String refusal) {
        if (List.of(admitted.split(" ")).contains(who)) {
            softly.assertThat(code).as("%s as %s", attempt, who).isNotIn(TURNED_AWAY);
        } else {
            softly.assertThat(code).as("%s as %s", attempt, who).isEqualTo(refusal);
        }
    }

    private static String refusalInIncident(String who) {
        return who.equals("stranger") ? "no-such-incident" : "forbidden";
    }
}
