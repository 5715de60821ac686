package org.muster.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class KeyOptionsTest {
    private static final String MONGO = "--mongo=mongodb://127.0.0.1/never-opened";

    @TempDir
    Path folder;

    private final KeyOptions key = new KeyOptions();
    private final StorageOptions storage = new StorageOptions();

    @Test
    void a_node_on_mongodb_with_no_key_file_keeps_one_key_across_starts() {
        given(MONGO, "--data=" + folder.resolve("new"));

        assertThatThrownBy(() -> key.openShared(storage)).hasMessageContaining("no key at");
        assertThat(key.open(storage).fingerprint()).isEqualTo(key.open(storage).fingerprint());
    }

    @Test
    void a_node_on_mongodb_with_nowhere_to_write_still_starts_unless_it_was_told_where_its_key_is() throws IOException {
        Path nowhere = Files.createFile(folder.resolve("file")).resolve("data");
        given(MONGO, "--data=" + nowhere);
        assertThat(key.open(storage).fingerprint()).hasSize(64);

        given(MONGO, "--key-file=" + nowhere.resolve("key"));
        assertThatThrownBy(() -> key.open(storage)).hasMessageContaining("cannot write the key file");
    }

    private void given(String... arguments) {
        new CommandLine(key).addMixin("storage", storage).parseArgs(arguments);
    }
}
