package org.muster.storage.sqlite;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.muster.storage.Storage;
import org.muster.storage.grants.GrantStoreContract;

class SqliteGrantsTest extends GrantStoreContract {
    @TempDir
    Path folder;

    @Override
    protected Storage open() {
        return SqliteStorage.open(folder);
    }
}
