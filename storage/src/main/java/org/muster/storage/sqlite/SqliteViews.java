package org.muster.storage.sqlite;

import java.util.Optional;
import org.muster.storage.views.ViewStore;

final class SqliteViews implements ViewStore {
    private final Database database;

    SqliteViews(Database database) {
        this.database = database;
    }

    @Override
    public Optional<Saved> find(String incident, String name) {
        String sql = "SELECT position, state FROM views WHERE incident = ? AND name = ?";
        return database
                .read(jdbc ->
                        jdbc.query(sql, (row, number) -> new Saved(row.getLong(1), row.getBytes(2)), incident, name))
                .stream()
                .findFirst();
    }

    @Override
    public void save(String incident, String name, Saved view) {
        String sql = """
                INSERT INTO views (incident, name, position, state) VALUES (?, ?, ?, ?)
                ON CONFLICT DO UPDATE SET position = excluded.position, state = excluded.state
                WHERE excluded.position >= position
                """;
        database.write(jdbc -> jdbc.update(sql, incident, name, view.position(), view.state()));
    }

    @Override
    public void clear() {
        database.write(jdbc -> jdbc.update("DELETE FROM views"));
    }
}
