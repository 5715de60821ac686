package org.muster.storage.sqlite;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.io.TempDir;
import org.muster.storage.Storage;
import org.muster.storage.proof.ProofContract;
import org.springframework.jdbc.core.JdbcTemplate;

class SqliteProofTest extends ProofContract {
    @TempDir
    Path folder;

    @Override
    protected Storage open() {
        return SqliteStorage.open(folder);
    }

    @Override
    protected void overwrite(List<String> lines) {
        directly(jdbc -> {
            jdbc.execute("DROP TRIGGER IF EXISTS events_are_never_deleted");
            jdbc.execute("DELETE FROM events");
            for (int i = 0; i < lines.size(); i++) {
                jdbc.update(
                        "INSERT INTO events VALUES (?, ?, 'incident', NULL, 'c', 0, ?)",
                        INCIDENT,
                        i + 1,
                        lines.get(i).getBytes(UTF_8));
            }
            return lines.size();
        });
    }

    @Override
    protected void dropCheckpoints() {
        directly(jdbc -> jdbc.update("DELETE FROM checkpoints"));
    }

    private void directly(Function<JdbcTemplate, Integer> change) {
        try (Database database = new Database(folder.resolve(DataFolder.DATABASE))) {
            database.write(change);
        }
    }
}
