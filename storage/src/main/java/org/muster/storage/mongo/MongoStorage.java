package org.muster.storage.mongo;

import org.muster.storage.Storage;
import org.muster.storage.StorageException;
import org.muster.storage.accounts.AccountStore;
import org.muster.storage.grants.GrantStore;
import org.muster.storage.log.EventLog;
import org.muster.storage.nodes.Noticeboard;
import org.muster.storage.proof.CheckpointStore;
import org.muster.storage.views.ViewStore;

/** One node's hold on a MongoDB database, which is named in the connection string or else is {@code muster}. */
public final class MongoStorage implements Storage {
    private final Database database;
    private final Changes changes;
    private final EventLog log;
    private final MongoNoticeboard noticeboard;

    private MongoStorage(Database database) {
        this.database = database;
        this.changes = new Changes(database);
        this.log = new MongoLog(database, changes);
        this.noticeboard = new MongoNoticeboard(database, changes);
    }

    /** Opens the database, setting it up if need be. */
    public static Storage open(String uri) {
        return open(uri, true);
    }

    /** Opens a database that Muster has used before. */
    public static Storage openExisting(String uri) {
        return open(uri, false);
    }

    private static Storage open(String uri, boolean mayBeNew) {
        Database database = new Database(Connection.of(uri));
        try {
            if (!mayBeNew && !Schema.exists(database)) {
                throw new StorageException(database + " holds nothing of Muster's; check the database's name.");
            }
            Schema.migrate(database);
            return new MongoStorage(database);
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    @Override
    public EventLog log() {
        return log;
    }

    @Override
    public ViewStore views() {
        return new MongoViews(database);
    }

    @Override
    public CheckpointStore checkpoints() {
        return new MongoCheckpoints(database);
    }

    @Override
    public AccountStore accounts() {
        return new MongoAccounts(database);
    }

    @Override
    public GrantStore grants() {
        return new MongoGrants(database);
    }

    @Override
    public Noticeboard noticeboard() {
        return noticeboard;
    }

    @Override
    public void close() {
        changes.close();
        noticeboard.close();
        database.close();
    }
}
