package org.muster.app;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.muster.domain.access.Role;
import org.muster.domain.text.Edit;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** An incident with the period {@code day1}, driven over HTTP. Each role's holder is named after it, in lower case. */
public final class Scene {
    public static final String PERIOD = "day1";

    private final String incident = UUID.randomUUID().toString();
    private final Staff staff;
    private final Map<Role, Api> cast = new EnumMap<>(Role.class);

    public Scene(Staff staff, String form) {
        this.staff = staff;
        send(
                        staff.admin(),
                        Api.command("OpenIncident", "name", "Cedar Fire", "timeZone", "America/Denver", "form", form))
                .ok();
        send(
                        planner(),
                        Api.command(
                                "OpenOperationalPeriod",
                                "period",
                                PERIOD,
                                "from",
                                "2026-07-14T06:00:00-06:00",
                                "to",
                                "2026-07-14T18:00-06:00"))
                .ok();
    }

    /** A command about a list of the period. */
    public static ObjectNode on(String list, String type, Object... namesAndValues) {
        return Api.command(type, namesAndValues).put("period", PERIOD).put("list", list);
    }

    /** A command that adds a row with these cells. */
    public static ObjectNode adding(String list, String table, String row, Object cells) {
        return on(list, "AddRow", "table", table, "row", row, "cells", cells);
    }

    /** A command that inserts text into block 6. */
    public static ObjectNode typing(String list, int baseVersion, int at, String text) {
        return on(list, "ChangeWorkAssignment", "baseVersion", baseVersion, "changes", List.of(new Edit(at, at, text)));
    }

    public String incident() {
        return incident;
    }

    public String path() {
        return "/api/incidents/" + incident;
    }

    public String periodPath() {
        return path() + "/periods/" + PERIOD;
    }

    public String listPath(String list) {
        return periodPath() + "/lists/" + list;
    }

    /** The holder of a role, who is given it on first use. */
    public Api as(Role role) {
        return cast.computeIfAbsent(role, key -> {
            String username = role.name().toLowerCase(Locale.ROOT);
            Api user = staff.user(username);
            send(staff.admin(), Api.command("AssignRole", "username", username, "role", role))
                    .ok();
            return user;
        });
    }

    public Api planner() {
        return as(Role.RESL);
    }

    public Api.Answer send(Api sender, JsonNode command) {
        return sender.post(path() + "/commands", command);
    }

    /** Sends a command that must be accepted, as the planner, and returns its acknowledgement. */
    public JsonNode plan(JsonNode command) {
        return send(planner(), command).ok();
    }

    /** Creates a list that nothing blocks. It is then at version 2. */
    public JsonNode draft(String list) {
        plan(on(list, "CreateAssignmentList", "division", list.toUpperCase(Locale.ROOT)));
        return plan(typing(list, 1, 0, "Hold the line."));
    }

    /** Submits the list as it now is, and has the commander approve it. */
    public JsonNode approve(String list) {
        int version = list(list).get("version").asInt();
        plan(on(list, "SubmitAssignmentList", "version", version));
        return send(as(Role.IC), on(list, "ApproveAssignmentList", "version", version))
                .ok();
    }

    /** The holder of an approved list's field link. */
    public Api link(String list, boolean phones) {
        JsonNode link = planner()
                .post(listPath(list) + "/link", Api.object("phones", phones))
                .ok();
        return new Api(planner().address(), link.get("token").asString());
    }

    public JsonNode list(String list) {
        return planner().get(listPath(list)).ok();
    }

    public JsonNode events() {
        return planner().get(path() + "/events?limit=1000000").ok().get("events");
    }
}
