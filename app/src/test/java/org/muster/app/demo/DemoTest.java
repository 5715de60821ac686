package org.muster.app.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.muster.app.Api;
import org.muster.app.server.Settings;
import org.muster.app.server.Traffic;
import org.muster.domain.access.Role;
import org.muster.domain.input.Limits;
import tools.jackson.databind.JsonNode;

class DemoTest {
    private static final Instant NOW = Instant.parse("2026-08-12T03:30:00Z");
    private static final String FIRE = "/api/incidents/sable-ridge";
    private static final String SPILL = "/api/incidents/pelican-pass";
    private static final String FLOOD = "/api/incidents/rio-das-garcas";
    private static final String QUAKE = "/api/incidents/san-telmo";
    private static final List<String> INCIDENTS = List.of(FIRE, SPILL, FLOOD, QUAKE);

    @TempDir
    static Path parent;

    private static DemoServer demo;
    private static List<DemoServer.Invitation> invitations;
    private static Api reader;

    @BeforeAll
    static void stage() throws IOException {
        Settings settings = new Settings("127.0.0.1", 0, null, Api.PASSWORD, Limits.DEFAULT, Traffic.DEFAULT);
        demo = new DemoServer(settings, parent, Clock.fixed(NOW, ZoneOffset.UTC));
        invitations = demo.stage();
        reader = new Api(demo.server().address(), null).signIn("admin");
        for (String incident : INCIDENTS) {
            reader.post(incident + "/commands", Api.command("AssignRole", "username", "admin", "role", "AUDITOR"))
                    .ok();
        }
    }

    @AfterAll
    static void the_demo_leaves_nothing_behind() {
        demo.close();
        assertThat(parent).isEmptyDirectory();
    }

    @Test
    void every_role_has_a_way_in_and_every_form_an_incident() {
        assertThat(invitations)
                .hasSize(Role.values().length + 1)
                .allMatch(person -> person.path().startsWith("/sign-in#"));
        assertThat(INCIDENTS.stream()
                        .map(incident -> reader.get(incident).ok().get("form").asString()))
                .containsExactly("fema", "uscg", "sci-br", "sci-mx");
    }

    @Test
    void the_field_link_is_that_of_a_sheet_whose_correction_has_yet_to_reach_its_crew() {
        String[] tokenAndRevision =
                URI.create(demo.fieldLink(reader.address())).getFragment().split("\\.", 2);
        JsonNode view = new Api(reader.address(), tokenAndRevision[0])
                .get("/api/granted")
                .ok()
                .get("view");

        assertThat(tokenAndRevision[1]).isEqualTo("1");
        assertThat(view.get("revision").asInt()).isEqualTo(2);
        assertThat(view.get("receipts")).isEmpty();
        assertThat(events(FIRE).findValuesAsString("means")).contains("hand", "radio");
    }

    @Test
    void the_fire_has_three_periods_around_the_present() {
        assertThat(reader.get(FIRE).ok().get("periods").findValuesAsString("from"))
                .containsExactly("2026-08-10T13:00:00Z", "2026-08-11T13:00:00Z", "2026-08-12T13:00:00Z");
        assertThat(standings(FIRE, "day-3")).hasSize(10).containsOnly("approved 1", "approved 2");
        assertThat(standings(FIRE, "day-4")).hasSize(11).containsOnly("approved 1", "approved 2", "withdrawn 1");
        assertThat(standings(FIRE, "day-5"))
                .hasSize(10)
                .containsOnly("approved 1", "submitted 0", "draft 0", "draft 0 resource-twice");
        assertThat(reader.get(FIRE + "/roster").ok().get("resources")).hasSize(78);
        assertThat(events(FIRE).findValuesAsString("type"))
                .contains("RosterImported", "AssignmentListReturned", "ListTied");
        assertThat(times(FIRE)).startsWith(Instant.parse("2026-08-09T23:00:00Z"));
        assertThat(times(FIRE).stream().map(time -> time.getEpochSecond() / 60).distinct())
                .hasSizeGreaterThan(200);
    }

    @ParameterizedTest
    @FieldSource("INCIDENTS")
    void every_list_takes_its_chief_a_paragraph_and_its_channels_from_their_sources(String incident) {
        String period = incident + "/periods/"
                + reader.get(incident).ok().at("/periods/0/period").asString();
        JsonNode list = reader.get(period + "/lists/div-a").ok();

        assertThat(list.at("/personnel/0/source").asString()).isEqualTo("osc");
        assertThat(list.get("paragraphs")).hasSize(1);
        assertThat(list.get("communications").findValuesAsString("channel"))
                .filteredOn(channel -> !channel.isEmpty())
                .hasSizeGreaterThan(1)
                .isSubsetOf(reader.get(incident + "/channels").ok().findValuesAsString("channel"));
        assertThat(reader.get(period).ok().findValuesAsString("code"))
                .doesNotContain(
                        "out-of-step", "no-command-channel", "no-emergency-contact", "no-area-code", "no-supervisor");
    }

    @Test
    void the_fires_next_plan_has_a_new_director_to_take_in() {
        assertThat(reader.get(FIRE + "/periods/day-5/updates").ok().findValuesAsString("list"))
                .containsExactly("div-m", "div-z", "contingency", "structures");
    }

    @Test
    void the_fires_worksheet_needs_only_a_crew_and_an_engine() {
        assertThat(reader.get(FIRE + "/periods/day-5/worksheet").ok().findValues("counts").stream()
                        .flatMap(JsonNode::valueStream))
                .filteredOn(count -> count.get("need").asInt() > 0)
                .extracting(count -> count.get("category").asString())
                .containsExactlyInAnyOrder("crews", "engines");
    }

    @Test
    void the_spill_has_both_chiefs_signatures_one_by_radio_and_two_attachments() {
        assertThat(standings(SPILL, "period-2")).hasSize(4).containsOnly("approved 1");
        assertThat(standings(SPILL, "period-3")).containsOnly("approved 1", "submitted 0", "draft 0");
        JsonNode wildlife =
                reader.get(SPILL + "/periods/period-2/lists/wildlife").ok();
        assertThat(wildlife.get("signatures").findValuesAsString("role")).containsExactly("RESL", "PSC", "OSC");
        assertThat(wildlife.get("signatures").findValuesAsString("means")).containsExactly("radio");
        assertThat(wildlife.findValuesAsString("function")).contains("Medical", "Evacuation", "Other");
        for (String list : List.of("protection", "div-a")) {
            JsonNode sheet =
                    reader.get(SPILL + "/periods/period-2/lists/" + list).ok();
            assertThat(sheet.findValuesAsString("attachment")).containsOnlyOnce("true");
            assertThat(sheet.findValuesAsString("siteSafety")).anyMatch(text -> text.length() > 50);
            assertThat(sheet.findValuesAsString("quantity")).hasSizeGreaterThan(1);
        }
    }

    @Test
    void the_flood_has_a_corrected_plan_and_lists_that_wait_for_the_commander() {
        assertThat(standings(FLOOD, "dia-2")).hasSize(4).containsOnly("approved 1", "approved 2");
        assertThat(standings(FLOOD, "dia-3")).containsOnly("submitted 0", "draft 0");
    }

    @Test
    void the_earthquake_has_a_list_approved_by_the_deputy() {
        assertThat(standings(QUAKE, "dia-2")).hasSize(4).containsOnly("approved 1");
        assertThat(reader.get(QUAKE + "/periods/dia-2/lists/medico").ok().get("signatures"))
                .filteredOn(signature -> signature.get("commanderAbsent").asBoolean())
                .extracting(signature -> signature.get("role").asString())
                .containsExactly("DEPUTY_IC");
    }

    @ParameterizedTest
    @FieldSource("INCIDENTS")
    void every_incident_has_objectives_a_full_roster_and_a_past_in_order(String incident) {
        assertThat(reader.get(incident).ok().get("periods").findValuesAsString("period"))
                .hasSizeGreaterThan(1)
                .allMatch(period -> reader.get(incident + "/periods/" + period)
                        .ok()
                        .get("objectives")
                        .asString()
                        .startsWith("1. "));
        assertThat(reader.get(incident + "/roster").ok().get("resources"))
                .isNotEmpty()
                .noneMatch(entry -> entry.get("kind").asString().isEmpty()
                        || entry.get("identifier").asString().isEmpty());
        assertThat(times(incident)).isSorted().endsWith(NOW);
    }

    @ParameterizedTest
    @FieldSource("INCIDENTS")
    void every_phone_number_is_fictional(String incident) {
        assertThat(Pattern.compile("\\d{3}-\\d{4}(?=[\"\\s.,])")
                        .matcher(events(incident).findValues("data").toString())
                        .results())
                .isNotEmpty()
                .allMatch(phone -> phone.group().startsWith("555-01"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-08-12T05:59",
                "2026-08-12T06:00",
                "2026-08-12T23:30",
                "2026-11-01T01:30",
                "2026-03-08T03:00"
            })
    void whatever_the_hour_the_middle_period_is_running_and_the_deadline_is_ahead(String time) {
        ZonedDateTime now = LocalDateTime.parse(time).atZone(ZoneId.of("America/Los_Angeles"));
        Timetable times = new Timetable(now);

        assertThat(List.of(times.start(0), now.toInstant(), times.deadline(1), times.start(1)))
                .isSorted();
        assertThat(times.planningBegan()).isBefore(now.minusMinutes(1).toInstant());
    }

    private static JsonNode events(String incident) {
        return reader.get(incident + "/events?limit=100000").ok().get("events");
    }

    private static List<Instant> times(String incident) {
        return events(incident)
                .valueStream()
                .map(event -> Instant.parse(event.get("time").asString()))
                .toList();
    }

    private static List<String> standings(String incident, String period) {
        return reader.get(incident + "/periods/" + period)
                .ok()
                .get("lists")
                .valueStream()
                .map(list -> (list.get("status").asString() + " " + list.get("revision") + " "
                                + list.get("checks")
                                        .valueStream()
                                        .filter(check -> check.get("blocking").asBoolean())
                                        .map(check -> check.get("code").asString())
                                        .collect(Collectors.joining(" ")))
                        .strip())
                .toList();
    }
}
