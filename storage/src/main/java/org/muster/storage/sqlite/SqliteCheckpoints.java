package org.muster.storage.sqlite;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.muster.storage.proof.Checkpoint;
import org.muster.storage.proof.CheckpointStore;
import org.muster.storage.proof.Occasion;
import org.springframework.jdbc.core.RowMapper;

final class SqliteCheckpoints implements CheckpointStore {
    private static final RowMapper<Checkpoint> CHECKPOINT = (row, number) -> new Checkpoint(
            row.getString("incident"),
            row.getLong("position"),
            row.getString("hash"),
            Instant.ofEpochMilli(row.getLong("time")),
            Occasion.spelt(row.getString("occasion")),
            row.getString("key"),
            row.getString("signature"));

    private final Database database;

    SqliteCheckpoints(Database database) {
        this.database = database;
    }

    @Override
    public void add(List<Checkpoint> checkpoints) {
        String sql = """
                INSERT INTO checkpoints (incident, position, slot, hash, time, occasion, key, signature)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING
                """;
        database.write(jdbc -> jdbc.batchUpdate(
                sql, checkpoints.stream().map(SqliteCheckpoints::columns).toList()));
    }

    @Override
    public List<Checkpoint> read(String incident, long position, String slot, int limit) {
        return select(
                "WHERE incident = ? AND (position, slot) > (?, ?) ORDER BY position, slot LIMIT ?",
                incident,
                position,
                slot,
                limit);
    }

    @Override
    public List<Checkpoint> readBack(String incident, long upTo, int limit) {
        return select(
                "WHERE incident = ? AND position <= ? ORDER BY position DESC, slot DESC LIMIT ?",
                incident,
                upTo,
                limit);
    }

    @Override
    public Optional<Checkpoint> lastImport(String incident) {
        return select(
                        "INDEXED BY imports WHERE incident = ? AND occasion = 'import' ORDER BY position DESC LIMIT 1",
                        incident)
                .stream()
                .findFirst();
    }

    @Override
    public List<String> incidents() {
        return database.read(jdbc -> jdbc.query(
                "SELECT DISTINCT incident FROM checkpoints ORDER BY incident", (row, number) -> row.getString(1)));
    }

    private List<Checkpoint> select(String which, Object... values) {
        return database.read(jdbc -> jdbc.query("SELECT * FROM checkpoints " + which, CHECKPOINT, values));
    }

    private static @Nullable Object[] columns(Checkpoint checkpoint) {
        return new @Nullable Object[] {
            checkpoint.incident(),
            checkpoint.position(),
            checkpoint.slot(),
            checkpoint.hash(),
            checkpoint.time().toEpochMilli(),
            checkpoint.occasion().toString(),
            checkpoint.key(),
            checkpoint.signature()
        };
    }
}
