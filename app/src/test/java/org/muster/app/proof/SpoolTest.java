package org.muster.app.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpoolTest {
    @TempDir
    Path folder;

    @Test
    void what_a_killed_server_left_goes_at_the_next_start_or_upload_and_nothing_else_does() throws IOException {
        Spool killed = new Spool(folder);
        Path stranger = aged(Files.createFile(folder.resolve("cedar-22.zip")));
        Path underWay = killed.newFile();
        Path abandoned = aged(killed.newFile());

        Spool restarted = new Spool(folder);
        assertThat(abandoned).doesNotExist();
        assertThat(underWay).exists();

        aged(underWay);
        Path next = restarted.newFile();
        assertThat(folder.toFile().listFiles()).containsExactlyInAnyOrder(stranger.toFile(), next.toFile());
    }

    private static Path aged(Path file) throws IOException {
        return Files.setLastModifiedTime(file, FileTime.from(Instant.now().minus(Duration.ofHours(1))));
    }
}
