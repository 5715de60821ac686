package org.muster.storage.sqlite;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.muster.storage.StorageException;
import org.springframework.core.NestedRuntimeException;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.TransactionException;
import org.springframework.transaction.support.TransactionTemplate;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;

/** The connections to the file. Readers never wait; writers take turns here, which is fairer than SQLite's polling. */
final class Database implements AutoCloseable {
    private static final int CONNECTIONS = 8;

    private final Path file;
    private final HikariDataSource pool;
    private final JdbcTemplate jdbc;
    private final TransactionTemplate transactions;
    private final ReentrantLock turn = new ReentrantLock(true);

    Database(Path file) {
        this(file, false);
    }

    /** Changes nothing in the file, and so needs no hold on its folder. */
    static Database readOnly(Path file) {
        return new Database(file, true);
    }

    private Database(Path file, boolean readOnly) {
        SQLiteConfig config = new SQLiteConfig();
        if (readOnly) {
            config.setReadOnly(true);
        } else {
            config.setJournalMode(SQLiteConfig.JournalMode.WAL);
        }
        // FULL syncs the write-ahead log at every commit. macOS needs fullfsync for that to reach the disk.
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        config.enableFullSync(true);
        config.enforceForeignKeys(true);
        config.setGetGeneratedKeys(false);
        SQLiteDataSource source = new SQLiteDataSource(config);
        source.setUrl("jdbc:sqlite:" + file.toUri());
        HikariConfig pooling = new HikariConfig();
        pooling.setDataSource(source);
        pooling.setMaximumPoolSize(CONNECTIONS);
        pooling.setMinimumIdle(1);
        pooling.setReadOnly(readOnly);
        this.file = file;
        try {
            this.pool = new HikariDataSource(pooling);
        } catch (RuntimeException e) {
            throw failure(e.getCause() == null ? e : e.getCause());
        }
        this.jdbc = new JdbcTemplate(pool);
        this.transactions = new TransactionTemplate(new DataSourceTransactionManager(pool));
    }

    <T> T read(Function<JdbcTemplate, T> query) {
        try {
            return query.apply(jdbc);
        } catch (DataAccessException | TransactionException e) {
            throw failure(e);
        }
    }

    /** Runs the work as one transaction, which is on disk when this returns. */
    <T> T write(Function<JdbcTemplate, T> work) {
        turn.lock();
        try {
            return read(inside -> requireNonNull(transactions.execute(transaction -> work.apply(inside))));
        } finally {
            turn.unlock();
        }
    }

    @Override
    public void close() {
        pool.close();
    }

    private StorageException failure(Throwable e) {
        Throwable cause = e instanceof NestedRuntimeException nested ? nested.getMostSpecificCause() : e;
        return new StorageException("The database " + file + " cannot be used: " + cause.getMessage() + ".", e);
    }
}
