package org.muster.app.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.muster.app.Api;
import org.muster.app.Scene;
import org.muster.app.TestServer;
import org.muster.app.accounts.Accounts;
import org.muster.app.server.Server;
import org.muster.app.server.Settings;
import org.muster.command.writing.CommandService;
import org.muster.domain.access.Caller;
import org.muster.domain.log.Actor;
import org.muster.query.projection.Moments;
import org.muster.query.projection.Projections;
import org.muster.query.reading.Gate;
import org.muster.storage.accounts.Account;
import org.muster.storage.log.EventLog;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A colleague's edit lands after an import has read the state, and before its events are written. */
class OvertakenImportsTest {
    private final Server server = TestServer.shared().server();
    private final Scene scene = TestServer.shared().staff().scene();
    private final Settings settings = server.part(Settings.class);
    private final Projections projections = server.part(Projections.class);
    private final Queue<JsonNode> edits = new ConcurrentLinkedQueue<>();

    /** A writer of its own, as another node has. It reads its clock just as it begins to decide. */
    @AutoClose
    private final CommandService writer = new CommandService(
            server.part(EventLog.class),
            server.part(Accounts.class),
            ((InstantSource) this::letTheColleagueEdit).withZone(ZoneOffset.UTC),
            settings.limits());

    private final ImportDesk desk =
            new ImportDesk(server.part(Gate.class), writer, server.part(EventLog.class), settings);

    @Test
    void the_report_on_lists_is_of_the_merge_that_was_committed() throws IOException {
        edits.add(Scene.on("a", "CreateAssignmentList", "division", "A"));
        edits.add(Scene.on("a", "AssignResource", "row", "dozer", "identifier", "Dozer 3"));

        JsonNode report = json(new ListImports(desk, projections, server.part(Moments.class), settings)
                .run(planner(), scene.incident(), options(), file("Division,Resource\nA,Engine 12\n")));

        JsonNode list = report.at("/lists/0");
        assertThat(list.get("list").asString()).isEqualTo("a");
        assertThat(list.get("outcome").asString()).isEqualTo("changed");
        assertThat(list.get("left")).isEqualTo(json(List.of("dozer")));
        assertThat(list.at("/previous/resources").findValuesAsString("identifier"))
                .containsExactly("Dozer 3");
        assertThat(list.get("resources").findValuesAsString("identifier")).containsExactly("Dozer 3", "Engine 12");
        scene.list("a")
                .forEachEntry(
                        (field, value) -> assertThat(list.get(field)).as(field).isEqualTo(value));
        assertThat(report.get("position").asInt()).isEqualTo(scene.events().size());
    }

    @Test
    void so_is_the_report_on_a_roster() throws IOException {
        edits.add(Api.command(
                "CheckInResource", "resource", "e", "cells", Map.of("identifier", "Engine 12", "leader", "Peña")));

        JsonNode entry = json(new RosterImports(desk, projections, settings)
                        .run(planner(), scene.incident(), options(), file("Resource,Leader\nEngine 12,Ríos\n")))
                .at("/resources/0");

        assertThat(entry.get("resource").asString()).isEqualTo("e");
        assertThat(entry.get("changes"))
                .containsExactly(Api.object("column", "leader", "previous", "Peña", "value", "Ríos"));
    }

    @Test
    void so_is_the_report_on_a_radio_plan() throws IOException {
        edits.add(Api.command("AddChannel", "channel", "t", "cells", Map.of("name", "Tac 2", "function", "Air")));

        JsonNode channel = json(new ChannelImports(desk, projections, settings)
                        .run(planner(), scene.incident(), options(), file("Channel Name,Function\nTac 2,Tactical\n")))
                .at("/channels/0");

        assertThat(channel.get("channel").asString()).isEqualTo("t");
        assertThat(channel.get("changes"))
                .containsExactly(Api.object("column", "function", "previous", "Air", "value", "Tactical"));
    }

    private Instant letTheColleagueEdit() {
        for (JsonNode edit = edits.poll(); edit != null; edit = edits.poll()) {
            scene.plan(edit);
        }
        return Instant.now();
    }

    private Caller planner() {
        Account account = server.part(Accounts.class).named("resl");
        return new Caller(new Actor(account.id(), account.name()), false);
    }

    private static ImportOptions options() {
        return new ImportOptions(Map.of("period", Scene.PERIOD));
    }

    private static InputStream file(String text) {
        return new ByteArrayInputStream(text.getBytes(UTF_8));
    }

    /** As a client reads it. */
    private static JsonNode json(Object answer) {
        return JsonMapper.shared().readTree(JsonMapper.shared().writeValueAsBytes(answer));
    }
}
