package org.muster.storage.sqlite;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.muster.storage.accounts.Account;
import org.muster.storage.accounts.AccountChange;
import org.muster.storage.accounts.AccountStore;
import org.muster.storage.accounts.Credential;

final class SqliteAccounts implements AccountStore {
    private static final String ACCOUNTS =
            "SELECT id, username, name, password_hash, administrator, disabled FROM accounts ";
    private static final String CREDENTIALS = "SELECT id, kind, account, name, created, expires FROM credentials ";

    private final Database database;

    SqliteAccounts(Database database) {
        this.database = database;
    }

    @Override
    public boolean add(Account account) {
        return insert(account, false);
    }

    @Override
    public boolean addFirst(Account account) {
        return insert(account, true);
    }

    @Override
    public boolean isEmpty() {
        return accounts("LIMIT 1").isEmpty();
    }

    @Override
    public Optional<Account> byId(String id) {
        return accounts("WHERE id = ?", id).stream().findFirst();
    }

    @Override
    public Optional<Account> byUsername(String username) {
        return accounts("WHERE username_key = ?", Account.key(username)).stream()
                .findFirst();
    }

    @Override
    public List<Account> all() {
        return accounts("ORDER BY username_key");
    }

    @Override
    public void change(String id, AccountChange change) {
        String sql = """
                UPDATE accounts SET name = coalesce(?, name), password_hash = coalesce(?, password_hash),
                  administrator = coalesce(?, administrator), disabled = coalesce(?, disabled)
                WHERE id = ?
                """;
        update(sql, change.name(), change.passwordHash(), change.administrator(), change.disabled(), id);
    }

    @Override
    public void addCredential(Credential credential) {
        Instant expires = credential.expires();
        update(
                "INSERT INTO credentials (id, kind, account, name, created, expires) VALUES (?, ?, ?, ?, ?, ?)",
                credential.id(),
                credential.kind().name(),
                credential.account(),
                credential.name(),
                credential.created().toEpochMilli(),
                expires == null ? null : expires.toEpochMilli());
    }

    @Override
    public Optional<Credential> credential(String id) {
        return credentials("WHERE id = ?", id).stream().findFirst();
    }

    @Override
    public List<Credential> credentialsOf(String account) {
        return credentials("WHERE account = ? ORDER BY created", account);
    }

    @Override
    public void extendCredential(String id, Instant expires) {
        update("UPDATE credentials SET expires = ? WHERE id = ?", expires.toEpochMilli(), id);
    }

    @Override
    public boolean removeCredential(String id) {
        return update("DELETE FROM credentials WHERE id = ?", id);
    }

    @Override
    public void removeExpiredCredentials(Instant now) {
        update("DELETE FROM credentials WHERE expires <= ?", now.toEpochMilli());
    }

    private boolean insert(Account account, boolean onlyAsFirst) {
        String sql = """
                INSERT INTO accounts (id, username, username_key, name, password_hash, administrator, disabled)
                SELECT ?, ?, ?, ?, ?, ?, ? WHERE NOT (? AND EXISTS (SELECT 1 FROM accounts))
                ON CONFLICT (username_key) DO NOTHING
                """;
        return update(
                sql,
                account.id(),
                account.username(),
                Account.key(account.username()),
                account.name(),
                account.passwordHash(),
                account.administrator(),
                account.disabled(),
                onlyAsFirst);
    }

    private boolean update(String sql, @Nullable Object... values) {
        return database.write(jdbc -> jdbc.update(sql, values)) > 0;
    }

    private List<Account> accounts(String clause, Object... values) {
        return database.read(jdbc -> jdbc.query(ACCOUNTS + clause, (row, number) -> accountIn(row), values));
    }

    private List<Credential> credentials(String clause, Object... values) {
        return database.read(jdbc -> jdbc.query(CREDENTIALS + clause, (row, number) -> credentialIn(row), values));
    }

    private static Account accountIn(ResultSet row) throws SQLException {
        return new Account(
                row.getString(1),
                row.getString(2),
                row.getString(3),
                row.getString(4),
                row.getBoolean(5),
                row.getBoolean(6));
    }

    private static Credential credentialIn(ResultSet row) throws SQLException {
        return new Credential(
                row.getString(1),
                Credential.Kind.valueOf(row.getString(2)),
                row.getString(3),
                row.getString(4),
                Instant.ofEpochMilli(row.getLong(5)),
                row.getObject(6) == null ? null : Instant.ofEpochMilli(row.getLong(6)));
    }
}
