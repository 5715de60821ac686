package org.muster.app.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.muster.app.Api;
import org.muster.app.Scene;
import org.muster.app.TestServer;
import org.muster.app.server.Traffic;
import org.muster.domain.access.Role;
import tools.jackson.databind.JsonNode;

class RosterImportTest {
    private static final String CSV =
            "Request #,Resource Name,# Personnel,Notes\nE-1,Peña & Sons,4,50% a=b+c\nE-2,Engine 2,many,\n";

    private final Scene scene = TestServer.shared().staff().scene();

    @Test
    void a_preview_reports_what_would_happen_and_changes_nothing() {
        JsonNode report = send(scene.planner(), "?dryRun=true", CSV).ok();

        assertThat(report.get("resources").findValuesAsString("outcome")).containsExactly("added", "added");
        assertThat(report.at("/columns/2"))
                .isEqualTo(Api.object(
                        "number",
                        3,
                        "heading",
                        "# Personnel",
                        "field",
                        "persons",
                        "column",
                        "persons",
                        "example",
                        "4"));
        assertThat(report.at("/problems/0/line").asInt()).isEqualTo(3);
        assertThat(report.at("/problems/0/code").asString()).isEqualTo("unreadable-count");
        assertThat(report.at("/resources/1/persons").isNull()).isTrue();
        assertThat(report.get("position").isNull()).isTrue();
        assertThat(roster()).isEmpty();
    }

    @Test
    void an_import_takes_effect_once_and_the_log_names_its_file() {
        JsonNode first = send(scene.planner(), "?name=d%C3%ADa+3.csv", CSV).ok();
        JsonNode again = send(scene.planner(), "", CSV).ok();

        JsonNode last = scene.events().get(scene.events().size() - 1);
        assertThat(first.get("position")).isEqualTo(last.get("position"));
        assertThat(last.at("/data/file").asString()).isEqualTo("día 3.csv");
        assertThat(roster().findValuesAsString("notes")).containsExactly("50% a=b+c", "");
        assertThat(again.get("position").isNull()).isTrue();
        assertThat(again.get("resources").findValuesAsString("outcome")).containsOnly("unchanged");
    }

    @Test
    void a_newer_file_reports_each_change() {
        send(scene.planner(), "", CSV).ok();

        JsonNode report = send(scene.planner(), "", "Request #;Persons;LWD\ne1;5;01/02/2027")
                .ok();

        assertThat(report.at("/resources/0/changes/0"))
                .isEqualTo(Api.object("column", "persons", "previous", "4", "value", "5"));
        assertThat(report.get("dateOrder").asString()).isEqualTo("month-first");
        assertThat(roster().at("/0/lastWorkDay").asString()).isEqualTo("2027-01-02");
    }

    @Test
    void a_refused_import_has_its_own_status_and_code_and_changes_nothing() {
        Api planner = scene.planner();

        assertThat(Stream.of(
                                send(planner, "", ""),
                                send(planner, "", "%PDF-1.7"),
                                send(planner, "", CSV + "E-3,\"Open"),
                                send(planner, "", "x".repeat(Traffic.DEFAULT.uploadBytes() + 1)),
                                send(planner, "?dryrun=true", CSV),
                                send(planner, "?dryRun=maybe", CSV),
                                send(scene.as(Role.AUDITOR), "?dryRun=true", CSV),
                                send(TestServer.shared().staff().user("stranger"), "", CSV),
                                send(TestServer.shared().staff().nobody(), "", CSV))
                        .map(Api.Answer::refusal))
                .containsExactly(
                        "422 empty-file",
                        "422 unsupported-file",
                        "422 unclosed-quote",
                        "413 file-too-large",
                        "400 invalid-choice",
                        "400 invalid-choice",
                        "403 forbidden",
                        "404 no-such-incident",
                        "401 unauthenticated");
        assertThat(roster()).isEmpty();
    }

    /** With the media type that curl gives any body. */
    private Api.Answer send(Api sender, String query, String file) {
        return sender.send(sender.request(scene.path() + "/imports/roster" + query)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(file)));
    }

    private JsonNode roster() {
        return scene.planner().get(scene.path() + "/roster").ok().get("resources");
    }
}
