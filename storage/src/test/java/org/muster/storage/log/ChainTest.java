package org.muster.storage.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.muster.domain.EveryEvent;
import org.muster.domain.Story;
import org.muster.storage.Logs;
import org.muster.storage.Storage;
import org.muster.storage.sqlite.SqliteStorage;

class ChainTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DELETE FROM events WHERE position = 1 | 1
            DELETE FROM events WHERE position IN (4, 9) | 4
            DELETE FROM events WHERE position BETWEEN 4 AND 12 | 4
            UPDATE events SET line = CAST(replace(CAST(line AS TEXT), '"c4"', '"c0"') AS BLOB) | 5
            """)
    void the_first_break_is_found_wherever_the_stretches_meet(String tampering, long position, @TempDir Path folder)
            throws SQLException {
        try (Storage storage = SqliteStorage.open(folder);
                Connection file = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("muster.db"));
                Statement sql = file.createStatement()) {
            Logs.copy(EveryEvent.story(), storage.log());
            assertThat(breaksIn(storage.log())).containsOnly(OptionalLong.empty());

            sql.execute("DROP TRIGGER events_are_never_changed");
            sql.execute("DROP TRIGGER events_are_never_deleted");
            sql.execute(tampering);

            assertThat(breaksIn(storage.log())).containsOnly(OptionalLong.of(position));
        }
    }

    private static Stream<OptionalLong> breaksIn(EventLog log) {
        return IntStream.rangeClosed(1, 6)
                .mapToObj(stretch -> Chain.firstBreak(log, Story.INCIDENT, stretch, link -> {}));
    }
}
