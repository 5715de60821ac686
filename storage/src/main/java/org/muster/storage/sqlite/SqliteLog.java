package org.muster.storage.sqlite;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.domain.log.Recorded;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.PositionTaken;
import org.muster.storage.log.Scope;
import org.muster.storage.log.StoredJson;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowMapper;

final class SqliteLog implements EventLog {
    private static final RowMapper<Entry> ENTRY = (row, number) -> Entry.parse(row.getBytes("line"));

    private final Database database;
    private final List<Consumer<List<Entry>>> listeners = new CopyOnWriteArrayList<>();

    SqliteLog(Database database) {
        this.database = database;
    }

    @Override
    public void append(List<Entry> entries) {
        Entry first = entries.get(0);
        database.write(jdbc -> {
            if (lastPosition(jdbc, first.incident()) >= first.position()) {
                throw new PositionTaken(first);
            }
            return jdbc.batchUpdate(
                    "INSERT INTO events (incident, position, stream, list, command_id, time, line) VALUES (?, ?, ?, ?, ?, ?, ?)",
                    entries.stream().map(SqliteLog::columns).toList());
        });
        listeners.forEach(listener -> listener.accept(entries));
    }

    @Override
    public List<Entry> read(Scope scope, long after, long upTo, int limit) {
        return select(scope, "position > ? AND position <= ? ORDER BY position LIMIT ?", after, upTo, limit);
    }

    @Override
    public List<Entry> readBack(Scope scope, long before, int limit) {
        return select(scope, "position < ? ORDER BY position DESC LIMIT ?", before, limit);
    }

    @Override
    public List<byte[]> lines(String incident, long after, long upTo, int limit) {
        String sql =
                "SELECT line FROM events WHERE incident = ? AND position > ? AND position <= ? ORDER BY position LIMIT ?";
        return database.read(jdbc -> jdbc.query(sql, (row, number) -> row.getBytes(1), incident, after, upTo, limit));
    }

    @Override
    public Map<String, Entry> lastEventsOf(String incident, Collection<String> commandIds) {
        String sql = """
                SELECT line FROM events WHERE incident = ?1 AND position IN (
                  SELECT max(position) FROM events INDEXED BY events_by_command
                  WHERE incident = ?1 AND command_id IN (SELECT value FROM json_each(?2)) GROUP BY command_id)
                """;
        List<Entry> found = database.read(
                jdbc -> jdbc.query(sql, ENTRY, incident, StoredJson.MAPPER.writeValueAsString(commandIds)));
        return found.stream().collect(Collectors.toMap(entry -> entry.origin().commandId(), entry -> entry));
    }

    @Override
    public long lastPosition(String incident) {
        return database.read(jdbc -> lastPosition(jdbc, incident));
    }

    @Override
    public long positionAt(String incident, Instant time) {
        String sql =
                "SELECT position FROM events WHERE incident = ? AND time <= ? ORDER BY time DESC, position DESC LIMIT 1";
        return database
                .read(jdbc -> jdbc.query(sql, (row, number) -> row.getLong(1), incident, time.toEpochMilli()))
                .stream()
                .findFirst()
                .orElse(0L);
    }

    @Override
    public List<String> incidents() {
        return database.read(jdbc -> jdbc.query(
                "SELECT incident FROM events WHERE position = 1 ORDER BY incident", (row, number) -> row.getString(1)));
    }

    @Override
    public void listen(Consumer<List<Entry>> listener) {
        listeners.add(listener);
    }

    private static @Nullable Object[] columns(Entry entry) {
        Recorded recorded = entry.recorded();
        return new @Nullable Object[] {
            entry.incident(),
            entry.position(),
            entry.stream(),
            recorded.subject().list(),
            entry.origin().commandId(),
            recorded.stamp().time().toEpochMilli(),
            entry.line()
        };
    }

    private static long lastPosition(JdbcTemplate jdbc, String incident) {
        return requireNonNull(jdbc.queryForObject(
                "SELECT coalesce(max(position), 0) FROM events WHERE incident = ?", Long.class, incident));
    }

    /** Each scope names its index: with no statistics, SQLite could walk a whole incident to find one list. */
    private List<Entry> select(Scope scope, String range, Object... bounds) {
        List<Object> values = new ArrayList<>(List.of(scope.incident()));
        Stream.of(scope.stream(), scope.list()).filter(Objects::nonNull).forEach(values::add);
        values.addAll(List.of(bounds));
        String within;
        if (scope.list() != null) {
            within = "events_by_list WHERE incident = ? AND stream = ? AND list = ?";
        } else if (scope.stream() != null) {
            within = "events_by_stream WHERE incident = ? AND stream = ?";
        } else {
            within = scope.outline()
                    ? "events_in_outline WHERE incident = ? AND list IS NULL"
                    : "events_by_position WHERE incident = ?";
        }
        return database.read(jdbc ->
                jdbc.query("SELECT line FROM events INDEXED BY " + within + " AND " + range, ENTRY, values.toArray()));
    }
}
