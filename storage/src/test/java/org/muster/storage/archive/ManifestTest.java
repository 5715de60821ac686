package org.muster.storage.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.muster.domain.refusal.Refused;
import org.muster.storage.log.StoredJson;

class ManifestTest {
    private static final Manifest MANIFEST = new Manifest(
            1,
            "cedar",
            "Cañón \"Alto\"",
            230,
            "51b0",
            Instant.parse("2026-07-15T01:00:00.250Z"),
            List.of(new Manifest.Item("events.jsonl", 5_000_000_000L, "c07e")));
    private static final String JSON = StoredJson.MAPPER.writeValueAsString(MANIFEST);

    @Test
    void it_is_read_as_it_was_written_whatever_the_order_of_its_members() {
        String reordered = JSON.replace("\"format\":1,", "").replace("]}", "], \"format\": 1}");

        assertThat(List.of(JSON, reordered))
                .map(json -> Manifest.read(json.getBytes(UTF_8)))
                .containsOnly(MANIFEST);
    }

    @Test
    void one_that_leaves_something_out_adds_something_or_says_something_twice_is_refused() {
        for (String damaged : List.of(
                JSON + "{}",
                JSON.substring(0, JSON.length() - 2),
                JSON.replace("\"position\":230,", ""),
                JSON.replace("\"position\":230", "\"position\":null"),
                JSON.replace("\"position\":230", "\"position\":230.5"),
                JSON.replace("\"position\":230", "\"position\":1,\"position\":230"),
                JSON.replace("\"position\":230", "\"position\":" + "9".repeat(30)),
                JSON.replace("\"position\":", "\"extra\":true,\"position\":"),
                JSON.replace("\"path\":", "\"extra\":true,\"path\":"),
                JSON.replace("07-15", "02-30"),
                JSON.replace("[{", "[null,{"),
                JSON.replace("[{", "[".repeat(10_000)))) {
            assertThatThrownBy(() -> Manifest.read(damaged.getBytes(UTF_8)), damaged)
                    .isInstanceOf(Refused.class)
                    .hasMessageContaining("manifest.json");
        }
    }
}
