package org.muster.app.exports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.muster.app.Api;
import org.muster.app.Scene;
import org.muster.app.Staff;
import org.muster.app.TestServer;
import org.muster.domain.access.Role;
import org.muster.domain.input.PlainText;
import org.muster.domain.radio.RadioPlan;
import org.muster.domain.roster.Roster;
import org.muster.domain.table.Column;
import tools.jackson.databind.JsonNode;

class ExportTest {
    private static final Staff STAFF = TestServer.shared().staff();
    private static final List<String> WORDS = List.of(
            "+1 907 555 0100",
            "=1+1",
            "-",
            "@Vega",
            "'=x",
            "Peña; \"Sons\", Inc.",
            "0800",
            "1/2",
            "1.10",
            "Engine",
            "🔥");
    private static final List<String> GAPS = List.of(" ", "  ", "\u00a0", "\n", "\t");
    private static final Map<String, Scene> FILLED =
            Map.of("roster", withRoster(new Random(211)), "channels", withChannels(new Random(205)));

    static Stream<Arguments> exports() {
        return Stream.of("roster", "channels")
                .flatMap(table -> Stream.of("xlsx", "csv")
                        .flatMap(format -> Stream.of("en", "es", "pt-BR")
                                .map(language -> Arguments.of(table, "?format=" + format + "&language=" + language))));
    }

    @ParameterizedTest
    @MethodSource("exports")
    void an_export_changes_nothing_at_home_and_gives_the_same_elsewhere(String table, String query) {
        Scene home = FILLED.get(table);
        byte[] file = export(home, table, query);
        Scene elsewhere = STAFF.scene();

        JsonNode again =
                home.planner().post(home.path() + "/imports/" + table, file).ok();
        elsewhere.planner().post(elsewhere.path() + "/imports/" + table, file).ok();

        assertThat(again.findValuesAsString("outcome")).hasSize(40).containsOnly("unchanged");
        assertThat(again.get("problems")).isEmpty();
        assertThat(again.get("columns").findValues("field")).noneMatch(JsonNode::isNull);
        assertThat(again.get("position").isNull()).isTrue();
        assertThat(rows(elsewhere, table)).containsExactlyInAnyOrderElementsOf(rows(home, table));
    }

    @Test
    void a_template_has_only_the_headings_in_the_language_of_the_incidents_form() {
        Scene scene = new Scene(STAFF, "sci-br");
        scene.plan(Api.command("AddChannel", "channel", "c", "cells", Map.of("name", "Tac 1")));

        Api.Answer answer = scene.as(Role.AUDITOR).get(scene.path() + "/exports/channels?format=csv&template=true");

        assertThat(new String(answer.response().body(), UTF_8)).hasLineCount(1).contains("\"Função\";");
        assertThat(answer.response().headers().firstValue("Content-Disposition"))
                .contains("attachment; filename=\"" + scene.incident() + "-radio-plan-template.csv\"");
        assertThat(scene.planner()
                        .get(scene.path() + "/exports/roster?format=pdf")
                        .refusal())
                .isEqualTo("400 invalid-choice");
    }

    /** With namesakes, entries under another's number, and numbers as people type them. */
    private static Scene withRoster(Random random) {
        Scene scene = STAFF.scene();
        for (int n = 0; n < 40; n++) {
            Map<String, String> cells = new HashMap<>(Map.of(
                    "requestNumber", n % 3 == 0 ? "" : n % 3 == 1 ? "E-" + n : "E-" + (n - 1) + ".1",
                    "identifier", n % 2 == 0 ? "Engine 12" : text(random),
                    "persons", pick(random, List.of("", "0", "1", "20")),
                    "lastWorkDay", pick(random, List.of("", "2026-07-08")),
                    "kind", Column.KIND.choices().get(n % 5),
                    "status", pick(random, Column.STATUS.choices())));
            Stream.of("leader", "contact", "notes", "type", "agency", "homeUnit")
                    .forEach(column -> cells.put(column, random.nextBoolean() ? "" : text(random)));
            scene.plan(Api.command("CheckInResource", "resource", "r" + n, "cells", cells));
        }
        return scene;
    }

    private static Scene withChannels(Random random) {
        Scene scene = STAFF.scene();
        for (int n = 0; n < 40; n++) {
            Map<String, String> cells = new HashMap<>(Map.of(
                    "zone", pick(random, List.of("", "1", "2")),
                    "channelNumber", String.valueOf(40 - n),
                    "name", n % 4 == 0 ? "" : n % 4 == 1 ? "Guard" : text(random),
                    "rxFrequency", pick(random, List.of("168.0500 N", "446.00625", "County P25")),
                    "txFrequency", pick(random, List.of("", "147.4500")),
                    "rxTone", pick(random, List.of("", "CSQ", "100.0", "D023", "NAC 293")),
                    "mode", pick(random, List.of("", "A", "D", "M"))));
            Stream.of("function", "assignment", "remarks")
                    .forEach(column -> cells.put(column, random.nextBoolean() ? "" : text(random)));
            scene.plan(Api.command("AddChannel", "channel", "c" + n, "cells", cells));
        }
        return scene;
    }

    private static String text(Random random) {
        return pick(random, WORDS) + (random.nextBoolean() ? "" : pick(random, GAPS) + pick(random, WORDS));
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static byte[] export(Scene scene, String table, String query) {
        return scene.planner()
                .get(scene.path() + "/exports/" + table + query)
                .response()
                .body();
    }

    /** Without their ids, and with each gap as one space. */
    private static List<List<String>> rows(Scene scene, String table) {
        boolean isRoster = table.equals("roster");
        return scene.planner()
                .get(scene.path() + "/" + table)
                .ok()
                .get(isRoster ? "resources" : "channels")
                .valueStream()
                .map(row -> (isRoster ? Roster.COLUMNS : RadioPlan.COLUMNS)
                        .stream()
                                .map(column -> PlainText.words(
                                        row.get(column.toString()).asString("")))
                                .toList())
                .toList();
    }
}
