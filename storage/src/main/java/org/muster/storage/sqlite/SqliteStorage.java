package org.muster.storage.sqlite;

import java.nio.file.Path;
import org.muster.storage.Storage;
import org.muster.storage.accounts.AccountStore;
import org.muster.storage.grants.GrantStore;
import org.muster.storage.log.EventLog;
import org.muster.storage.proof.CheckpointStore;
import org.muster.storage.views.ViewStore;

/** The store of one laptop: a locked data folder with one SQLite file in it. */
public final class SqliteStorage implements Storage {
    private final DataFolder folder;
    private final Database database;
    private final EventLog log;

    private SqliteStorage(DataFolder folder, Database database) {
        this.folder = folder;
        this.database = database;
        this.log = new SqliteLog(database);
    }

    /** Opens the folder, making it if need be. */
    public static Storage open(Path path) {
        DataFolder folder = DataFolder.lock(path);
        Database database = null;
        try {
            database = new Database(folder.database());
            Schema.migrate(database);
            return new SqliteStorage(folder, database);
        } catch (RuntimeException e) {
            if (database != null) {
                database.close();
            }
            folder.close();
            throw e;
        }
    }

    @Override
    public EventLog log() {
        return log;
    }

    @Override
    public ViewStore views() {
        return new SqliteViews(database);
    }

    @Override
    public CheckpointStore checkpoints() {
        return new SqliteCheckpoints(database);
    }

    @Override
    public AccountStore accounts() {
        return new SqliteAccounts(database);
    }

    @Override
    public GrantStore grants() {
        return new SqliteGrants(database);
    }

    @Override
    public void close() {
        database.close();
        folder.close();
    }
}
