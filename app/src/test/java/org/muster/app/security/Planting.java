package org.muster.app.security;

import static org.muster.app.Api.command;
import static org.muster.app.Scene.PERIOD;
import static org.muster.app.Scene.on;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.muster.app.Scene;
import org.muster.domain.access.Role;
import org.muster.domain.content.Field;
import org.muster.domain.table.CellKind;
import org.muster.domain.table.Column;
import org.muster.domain.table.Table;
import org.muster.domain.text.Edit;

/** Fills an incident with words that say who may not see them, and with a phone number wherever text can go. */
record Planting(Scene scene) {

    /** Every planted number has this in it, and nothing that the server makes up can. */
    static final String NUMBER = "-867-";

    static final String EMERGENCY = "970-555-0199";

    /** For staff alone. */
    static final List<String> STAFF_ONLY =
            List.of("COMMENTED", "ROSTERED", "CHANNELLED", "FACTUAL", "WORKSHEETED", "WITHDRAWAL");

    /** Never approved. */
    static final List<String> DRAFTED = List.of("CORRECTING", "UNAPPROVED", "DISCARDED", "RETURNED");

    /** Approved, but no part of list A's sheet. */
    static final List<String> ELSEWHERE = List.of("NEIGHBOUR", "UNTICKED", "OBJECTIVE", "YESTERDAY");

    /** Ends with revision 2 of list A in force, under a correction that was sent back. */
    void plant() {
        fillEveryField();
        scene.plan(Scene.adding("a", "resources", "gone", Map.of("identifier", "DISCARDED")));
        scene.plan(on("a", "RemoveRow", "table", "resources", "row", "gone"));
        scene.plan(Scene.adding("a", "resources", "plain", Map.of("identifier", "Dozer", "siteSafety", "UNTICKED")));
        scene.plan(Scene.adding("a", "supplies", "idle", Map.of("owner", "plain", "description", "UNTICKED")));
        scene.plan(Scene.adding("a", "communications", "medic", Map.of("primary", EMERGENCY, "emergency", true)));
        scene.plan(on("a", "AddComment", "comment", "c", "block", "workAssignment", "text", withNumber("COMMENTED")));
        int version = version("a");
        scene.plan(on("a", "SubmitAssignmentList", "version", version));
        scene.send(
                        scene.as(Role.PSC),
                        on(
                                "a",
                                "RecordApproval",
                                "version",
                                version,
                                "as",
                                Role.IC,
                                "means",
                                "radio",
                                "givenBy",
                                withNumber("Oakes")))
                .ok();

        aroundTheList();

        type("a", withNumber("CORRECTING"));
        scene.plan(on("a", "SubmitAssignmentList", "version", version("a")));
        scene.send(scene.as(Role.IC), on("a", "ReturnAssignmentList", "reason", withNumber("RETURNED")))
                .ok();
        scene.plan(on("a", "RecordReceipt", "revision", 2, "means", "phone", "to", withNumber("Lastly")));
    }

    /** Goes by the tables' own columns, so that one added later is planted too. */
    private void fillEveryField() {
        for (Field field : Field.values()) {
            scene.plan(on(
                    "a",
                    "ChangeField",
                    "field",
                    field,
                    "previous",
                    scene.list("a").get(field.toString()),
                    "value",
                    withNumber("A")));
        }
        type("a", withNumber("INFORCE"));
        scene.plan(on(
                "a",
                "ChangeSpecialInstructions",
                "baseVersion",
                version("a"),
                "changes",
                List.of(new Edit(0, 0, withNumber("Call")))));
        for (Table table : Table.values()) {
            Map<String, String> cells = table.columns().stream()
                    .filter(column ->
                            !column.isLink() && (column.kind() == CellKind.TEXT || column.kind() == CellKind.LONG_TEXT))
                    .collect(Collectors.toMap(Column::toString, column -> withNumber("X")));
            cells.putAll(
                    switch (table) {
                        case PERSONNEL -> Map.of("post", "supervisor");
                        case RESOURCES -> Map.of("attachment", "true");
                        case SUPPLIES -> Map.of("owner", "resources");
                        default -> Map.of();
                    });
            scene.plan(on("a", "AddRow", "table", table, "row", table, "cells", cells));
        }
    }

    private void aroundTheList() {
        scene.draft("b");
        type("b", withNumber("NEIGHBOUR"));
        scene.approve("b");
        scene.draft("c");
        type("c", withNumber("UNAPPROVED"));
        scene.draft("d");
        scene.approve("d");
        scene.send(scene.as(Role.IC), on("d", "WithdrawAssignmentList", "reason", withNumber("WITHDRAWAL")))
                .ok();
        scene.plan(command("ChangeObjectives", "period", PERIOD, "previous", "", "value", withNumber("OBJECTIVE")));
        scene.plan(command(
                "CheckInResource",
                "resource",
                "e",
                "cells",
                Map.of("identifier", withNumber("Tender"), "notes", withNumber("ROSTERED"))));
        scene.plan(command("AddChannel", "channel", "k", "cells", Map.of("name", withNumber("CHANNELLED"))));
        scene.plan(command(
                "AddSharedFact",
                "period",
                PERIOD,
                "fact",
                "f",
                "table",
                "paragraphs",
                "cells",
                Map.of("text", withNumber("FACTUAL"))));
        scene.plan(command(
                "ChangeWorksheetCategory",
                "period",
                PERIOD,
                "category",
                "w",
                "value",
                Map.of("name", withNumber("WORKSHEETED"), "kind", "crew", "types", "")));
        scene.plan(command(
                "OpenOperationalPeriod",
                "period",
                "day0",
                "name",
                "YESTERDAY",
                "from",
                "2026-07-13T06:00:00Z",
                "to",
                "2026-07-13T18:00:00Z"));
    }

    private void type(String list, String text) {
        scene.plan(Scene.typing(list, version(list), 0, text + " "));
    }

    private int version(String list) {
        return scene.list(list).get("version").asInt();
    }

    private static String withNumber(String word) {
        return word + " 970" + NUMBER + "5309";
    }
}
