package org.muster.app;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.muster.storage.Storage;
import org.muster.storage.sqlite.SqliteStorage;

class WholeStoryOnSqliteTest extends WholeStory {
    @TempDir
    Path folder;

    @Override
    protected Storage open() {
        return SqliteStorage.open(folder);
    }
}
