package org.muster.storage.sqlite;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.muster.storage.Storage;
import org.muster.storage.accounts.AccountStoreContract;

class SqliteAccountsTest extends AccountStoreContract {
    @TempDir
    Path folder;

    @Override
    protected Storage open() {
        return SqliteStorage.open(folder);
    }
}
