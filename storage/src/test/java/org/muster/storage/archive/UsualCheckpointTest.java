package org.muster.storage.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.muster.storage.proof.Checkpoint;
import org.muster.storage.proof.Occasion;

class UsualCheckpointTest {
    private static Checkpoint at(String time, Occasion occasion) {
        return new Checkpoint("cedar-2", 100, "6ac1", Instant.parse(time), occasion, "MC+/=", "ZX+/==");
    }

    @Test
    void it_reads_what_is_written() {
        for (Occasion occasion : Occasion.values()) {
            for (String time : List.of("2026-08-01T06:00:05.053Z", "2026-12-31T23:59:59Z")) {
                Checkpoint checkpoint = at(time, occasion);

                assertThat(UsualCheckpoint.read(ArchiveJson.MAPPER.writeValueAsBytes(checkpoint)))
                        .contains(checkpoint);
            }
        }
    }

    @Test
    void it_leaves_any_other_line_to_the_parser() {
        String line = ArchiveJson.MAPPER.writeValueAsString(at("2026-08-01T06:00:05Z", Occasion.EXPORT));

        assertThat(List.of(
                        line + "x",
                        line.replace("08-01", "02-30"),
                        line.replace("export", "other"),
                        line.replace(",", ", ")))
                .allMatch(other -> UsualCheckpoint.read(other.getBytes(UTF_8)).isEmpty());
    }
}
