package org.muster.app.security;

import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.muster.app.Api;
import org.muster.app.Granting;
import org.muster.app.Scene;
import org.muster.app.Staff;
import org.muster.app.TestServer;
import org.muster.domain.access.Role;
import org.muster.storage.grants.Grant;

/** An incident with the approved list {@code a}, and everyone who might knock at it. The stranger commands another. */
final class Cast {
    static final String ASSIGNERS = "admin IC PSC";
    static final String EDITORS = "IC DEPUTY_IC PSC OSC ISC RESL PLANNER SOFR COML";
    static final String READERS = EDITORS + " DOCL AUDITOR";
    static final String MEMBERS = READERS + " SUPERVISOR";
    static final String INSIDERS = MEMBERS + " admin";
    static final String ACCOUNTS = INSIDERS + " stranger";
    static final String HOLDERS = "link display";
    static final String ANYONE = ACCOUNTS + " " + HOLDERS + " nobody";

    final Staff staff = TestServer.shared().staff();
    final Scene scene = staff.scene();
    private final Map<String, Api> everyone = new LinkedHashMap<>();

    Cast() {
        scene.draft("a");
        scene.approve("a");
        Arrays.stream(Role.values()).forEach(role -> everyone.put(role.name(), scene.as(role)));
        everyone.put("admin", staff.admin());
        everyone.put("stranger", staff.user("stranger"));
        staff.scene()
                .send(staff.admin(), Api.command("AssignRole", "username", "stranger", "role", Role.IC))
                .ok();
        everyone.put("link", scene.link("a", true));
        Grant.Terms wall = new Grant.Terms(
                Grant.Kind.DISPLAY, scene.incident(), null, null, "Wall", true, true, List.of("overview"));
        everyone.put("display", Granting.holder(wall, Duration.ofHours(1)));
        everyone.put("nobody", staff.nobody());
    }

    static boolean isAmong(String group, String who) {
        return List.of(group.split(" ", -1)).contains(who);
    }

    /** What someone hears who may not do something in the incident. */
    static String refusalFor(String who) {
        if (!isAmong(ACCOUNTS, who)) {
            return "unauthenticated";
        }
        return who.equals("stranger") ? "no-such-incident" : "forbidden";
    }

    /** Empty for an answer that is no problem. */
    static String codeOf(Api.Answer answer) {
        return answer.response().headers().allValues("Content-Type").contains("application/problem+json")
                ? answer.json().get("code").asString()
                : "";
    }

    Map<String, Api> everyone() {
        return everyone;
    }

    Api get(String who) {
        return everyone.get(who);
    }

    Map<String, Api> accounts() {
        Map<String, Api> accounts = new LinkedHashMap<>(everyone);
        accounts.keySet().removeIf(who -> !isAmong(ACCOUNTS, who));
        return accounts;
    }

    void close() {
        scene.send(get("DOCL"), Api.command("CloseIncident")).ok();
    }
}
