package org.muster.storage.sqlite;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.muster.domain.log.Actor;
import org.muster.storage.grants.Grant;
import org.muster.storage.grants.GrantStore;

final class SqliteGrants implements GrantStore {

    private final Database database;

    SqliteGrants(Database database) {
        this.database = database;
    }

    @Override
    public boolean add(Grant grant) {
        String sql = """
                INSERT INTO grants (id, kind, incident, period, list, name, phones, drafts, views,
                  issuer, issuer_name, created, expires, revoker, revoker_name, revoked)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (id) DO NOTHING
                """;
        Grant.Terms terms = grant.terms();
        Grant.Revocation revoked = grant.revoked();
        return update(
                sql,
                grant.id(),
                terms.kind().name(),
                terms.incident(),
                terms.period(),
                terms.list(),
                terms.name(),
                terms.phones(),
                terms.drafts(),
                String.join(" ", terms.views()),
                grant.issuedBy().id(),
                grant.issuedBy().name(),
                grant.created().toEpochMilli(),
                grant.expires().toEpochMilli(),
                revoked == null ? null : revoked.by().id(),
                revoked == null ? null : revoked.by().name(),
                revoked == null ? null : revoked.time().toEpochMilli());
    }

    @Override
    public Optional<Grant> find(String id) {
        return grants("WHERE id = ?", id).stream().findFirst();
    }

    @Override
    public List<Grant> expiringAfter(String incident, Instant time) {
        return grants("WHERE incident = ? AND expires > ? ORDER BY expires", incident, time.toEpochMilli());
    }

    @Override
    public void extend(String id, Instant expires) {
        update("UPDATE grants SET expires = max(expires, ?) WHERE id = ?", expires.toEpochMilli(), id);
    }

    @Override
    public void revoke(String id, Grant.Revocation revocation) {
        update(
                "UPDATE grants SET revoker = ?, revoker_name = ?, revoked = ? WHERE id = ? AND revoked IS NULL",
                revocation.by().id(),
                revocation.by().name(),
                revocation.time().toEpochMilli(),
                id);
    }

    private boolean update(String sql, @Nullable Object... values) {
        return database.write(jdbc -> jdbc.update(sql, values)) > 0;
    }

    private List<Grant> grants(String clause, Object... values) {
        return database.read(
                jdbc -> jdbc.query("SELECT * FROM grants " + clause, (row, number) -> grantIn(row), values));
    }

    private static Grant grantIn(ResultSet row) throws SQLException {
        Grant.Terms terms = new Grant.Terms(
                Grant.Kind.valueOf(row.getString("kind")),
                row.getString("incident"),
                row.getString("period"),
                row.getString("list"),
                row.getString("name"),
                row.getBoolean("phones"),
                row.getBoolean("drafts"),
                Arrays.stream(row.getString("views").split(" ", -1))
                        .filter(view -> !view.isEmpty())
                        .toList());
        Grant.Revocation revoked = row.getObject("revoked") == null
                ? null
                : new Grant.Revocation(
                        new Actor(row.getString("revoker"), row.getString("revoker_name")),
                        Instant.ofEpochMilli(row.getLong("revoked")));
        return new Grant(
                row.getString("id"),
                terms,
                new Actor(row.getString("issuer"), row.getString("issuer_name")),
                Instant.ofEpochMilli(row.getLong("created")),
                Instant.ofEpochMilli(row.getLong("expires")),
                revoked);
    }
}
