package org.muster.app.soak;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;

/** Looks into a live server's database for the moment at which to kill it. It holds nothing open between looks. */
record Peephole(Path dataFolder) {
    boolean seesSavedPeriodOf(String incident) {
        return finds("SELECT 1 FROM views WHERE incident = ? AND name LIKE '%/period/%'", incident);
    }

    boolean seesEventOf(String incident) {
        return finds("SELECT 1 FROM events WHERE incident = ? AND position = 1", incident);
    }

    private boolean finds(String sql, String incident) {
        try (Connection file = DriverManager.getConnection(
                        "jdbc:sqlite:" + dataFolder.resolve("muster.db").toUri() + "?mode=ro");
                PreparedStatement query = file.prepareStatement(sql)) {
            query.setString(1, incident);
            try (ResultSet rows = query.executeQuery()) {
                return rows.next();
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
