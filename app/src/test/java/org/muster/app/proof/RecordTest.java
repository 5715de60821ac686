package org.muster.app.proof;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.muster.app.Api;
import org.muster.app.Scene;
import org.muster.app.TestServer;
import org.muster.domain.access.Role;
import tools.jackson.databind.JsonNode;

class RecordTest {
    private final Scene scene = TestServer.shared().staff().scene();

    @Test
    void a_sheet_is_in_force_then_superseded_then_withdrawn() {
        scene.draft("a");
        long position = scene.approve("a").get("position").asLong();
        String hash = hashAt(position).substring(0, 32);
        assertThat(verdict(position, hash)).isEqualTo("inForce");

        scene.plan(Scene.typing("a", scene.list("a").get("version").asInt(), 0, "Wait. "));
        assertThat(sheet(position, hash).ok().at("/sheet/correcting").asBoolean())
                .isTrue();
        assertThat(verdict(position, hash)).isEqualTo("inForce");

        scene.approve("a");
        assertThat(verdict(position, hash)).isEqualTo("superseded");
        assertThat(sheet(position, hash).ok().at("/sheet/latest/revision").asInt())
                .isEqualTo(2);

        scene.send(scene.as(Role.IC), Scene.on("a", "WithdrawAssignmentList")).ok();
        assertThat(verdict(position, hash)).isEqualTo("withdrawn");
    }

    @Test
    void a_hash_is_read_as_people_copy_it_but_must_be_that_of_its_position() {
        String hash = hashAt(2);

        assertThat(verdict(2, hash.toUpperCase(Locale.ROOT).replace('0', 'O').replaceAll("....", "$0%20")))
                .isEqualTo("otherEvent");
        assertThat(List.of(verdict(1, hash), verdict(0, hash), verdict(999, hash)))
                .containsOnly("foreign");
        assertThat(sheet(2, hash.substring(0, 15)).refusal()).isEqualTo("400 invalid-digits");
    }

    @Test
    void closing_is_signed_and_stops_commands_and_imports_but_not_reading() {
        long closed = scene.send(scene.as(Role.DOCL), Api.command("CloseIncident", "note", "Contained."))
                .ok()
                .get("position")
                .asLong();

        assertThat(scene.send(scene.planner(), Scene.on("a", "CreateAssignmentList"))
                        .refusal())
                .isEqualTo("409 incident-closed");
        assertThat(scene.planner()
                        .post(scene.path() + "/imports/roster", "Resource\nEngine 1\n".getBytes(UTF_8))
                        .refusal())
                .isEqualTo("409 incident-closed");
        assertThat(get("/record").at("/closure/note").asString()).isEqualTo("Contained.");
        assertThat(get("/record/checkpoints?limit=1").get("checkpoints"))
                .extracting(
                        each -> each.get("occasion").asString(),
                        each -> each.get("position").asLong(),
                        each -> each.get("trusted").asBoolean())
                .contains(tuple("closing", closed, true));
        assertThat(get("/record/check").get("whole").asBoolean()).isTrue();
        assertThat(get("/record/check").get("signedUpTo").asLong()).isEqualTo(closed);
    }

    private JsonNode get(String path) {
        return scene.planner().get(scene.path() + path).ok();
    }

    private String hashAt(long position) {
        return scene.events().get((int) position - 1).get("hash").asString();
    }

    private Api.Answer sheet(long position, String hash) {
        return scene.planner().get(scene.path() + "/record/sheet?position=" + position + "&hash=" + hash);
    }

    private String verdict(long position, String hash) {
        return sheet(position, hash).ok().get("verdict").asString();
    }
}
