package org.muster.app.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.muster.app.Api;
import org.muster.app.Scene;
import org.muster.app.TestServer;
import tools.jackson.databind.JsonNode;

class ChannelImportTest {
    private static final byte[] FILE = "Rig,RX Freq,Private\nTac 1,168.05,x\n".getBytes(UTF_8);

    private final Scene scene = TestServer.shared().staff().scene();

    @Test
    void a_plan_is_previewed_then_imported_once_as_its_sender_says_and_the_log_names_its_file() {
        JsonNode preview = send("?dryRun=true&columns=1:name").ok();
        assertThat(preview.at("/channels/0/contact").asString()).isEqualTo("RX 168.0500");
        assertThat(channels()).isEmpty();

        JsonNode first = send("?name=205.csv&columns=1:name").ok();
        JsonNode again = send("?columns=1%3Aname%2C3%3A").ok();

        JsonNode last = scene.events().get(scene.events().size() - 1);
        assertThat(first.get("position")).isEqualTo(last.get("position"));
        assertThat(last.at("/data/file").asString()).isEqualTo("205.csv");
        assertThat(again.at("/channels/0/outcome").asString()).isEqualTo("unchanged");
        assertThat(channels().findValuesAsString("name")).containsExactly("Tac 1");
    }

    @Test
    void a_choice_that_makes_no_sense_imports_nothing() {
        assertThat(Stream.of(
                                "columns=1:colour",
                                "columns=name",
                                "columns=0:name",
                                "header=top",
                                "sheet=Day",
                                "dateOrder=iso")
                        .map(query -> send("?" + query).refusal()))
                .containsExactly(
                        "400 invalid-choice",
                        "400 malformed",
                        "400 malformed",
                        "400 malformed",
                        "400 invalid-choice",
                        "400 invalid-choice");
        assertThat(channels()).isEmpty();
    }

    private Api.Answer send(String query) {
        return scene.planner().post(scene.path() + "/imports/channels" + query, FILE);
    }

    private JsonNode channels() {
        return scene.planner().get(scene.path() + "/channels").ok().get("channels");
    }
}
