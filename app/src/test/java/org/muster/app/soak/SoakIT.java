package org.muster.app.soak;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.muster.app.Jar;

/** A short soak run of the packaged jar, started as users start it. {@code bench/soak} is the long one. */
class SoakIT {
    private static final int KILLS = 2;
    private static final int COMMANDS_BEFORE_A_KILL = 400;

    @Test
    void
            after_a_kill_under_every_kind_of_command_nothing_acknowledged_is_lost_doubled_or_in_part_and_views_equal_a_replay(
                    @TempDir Path folder) throws IOException {
        Tally tally = new Tally();
        try (Understudy understudy = new Understudy(folder.resolve("understudy"));
                Soak soak = new Soak(folder, 204, Jar::serve, understudy, tally)) {
            soak.run(KILLS, COMMANDS_BEFORE_A_KILL);
        }

        assertThat(tally.neverAccepted()).isEmpty();
        assertThat(Stream.of(Tally.Count.ARCHIVES_IMPORTED, Tally.Count.DROPPED_SOCKETS, Tally.Count.RESENDS))
                .allMatch(count -> tally.of(count) > 0);
    }
}
