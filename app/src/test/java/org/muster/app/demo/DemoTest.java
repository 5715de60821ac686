package org.muster.app.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.muster.app.Api;
import org.muster.app.server.Settings;
import org.muster.app.server.Traffic;
import org.muster.domain.access.Role;
import org.muster.domain.input.Limits;
import tools.jackson.databind.JsonNode;

class DemoTest {
    private static final String INCIDENT = "/api/incidents/sable-ridge";

    @Test
    void the_demo_has_three_periods_around_the_present_and_leaves_nothing_behind(@TempDir Path parent)
            throws IOException {
        Instant now = Instant.parse("2026-08-12T03:30:00Z");
        Settings settings = new Settings("127.0.0.1", 0, null, Api.PASSWORD, Limits.DEFAULT, Traffic.DEFAULT);
        try (DemoServer demo = new DemoServer(settings, parent, Clock.fixed(now, ZoneOffset.UTC))) {
            List<DemoServer.Invitation> invitations = demo.stage();
            Api nobody = new Api(demo.server().address(), null);
            Api reader = nobody.signIn("admin");
            reader.post(INCIDENT + "/commands", Api.command("AssignRole", "username", "admin", "role", "AUDITOR"))
                    .ok();

            assertThat(invitations)
                    .hasSize(Role.values().length + 1)
                    .allMatch(person -> person.path().startsWith("/sign-in#"));
            assertThat(reader.get(INCIDENT).ok().get("periods").findValuesAsString("from"))
                    .containsExactly("2026-08-10T13:00:00Z", "2026-08-11T13:00:00Z", "2026-08-12T13:00:00Z");
            assertThat(standings(reader, "day-3")).hasSize(10).containsOnly("approved 1", "approved 2");
            assertThat(standings(reader, "day-4")).hasSize(11).containsOnly("approved 1", "approved 2", "withdrawn 1");
            assertThat(standings(reader, "day-5"))
                    .hasSize(10)
                    .containsOnly("approved 1", "submitted 0", "draft 0", "draft 0 resource-twice");

            JsonNode roster = reader.get(INCIDENT + "/roster").ok().get("resources");
            assertThat(roster).hasSize(78);
            JsonNode events = reader.get(INCIDENT + "/events?limit=100000").ok().get("events");
            assertThat(events.findValuesAsString("type"))
                    .contains("RosterImported", "AssignmentListReturned", "ListTied");
            List<Instant> times = events.valueStream()
                    .map(event -> Instant.parse(event.get("time").asString()))
                    .toList();
            assertThat(times)
                    .isSorted()
                    .startsWith(Instant.parse("2026-08-09T23:00:00Z"))
                    .endsWith(now);
            assertThat(times.stream().map(time -> time.getEpochSecond() / 60).distinct())
                    .hasSizeGreaterThan(200);
            assertThat(Pattern.compile("\\b\\d{3}-\\d{3}-\\d{4}\\b")
                            .matcher(events.findValues("data").toString())
                            .results())
                    .isNotEmpty()
                    .allMatch(phone -> phone.group().contains("-555-01"));
        }
        assertThat(parent).isEmptyDirectory();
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

    private static List<String> standings(Api reader, String period) {
        return reader.get(INCIDENT + "/periods/" + period)
                .ok()
                .get("lists")
                .valueStream()
                .map(list -> (list.get("status").asString() + " " + list.get("revision") + " "
                                + String.join(" ", list.get("checks").findValuesAsString("code")))
                        .strip())
                .toList();
    }
}
