package org.muster.storage.mongo;

import org.junit.jupiter.api.AutoClose;
import org.muster.storage.Storage;
import org.muster.storage.grants.GrantStoreContract;

class MongoGrantsTest extends GrantStoreContract {
    @AutoClose
    private final TestMongo mongo = new TestMongo();

    @Override
    protected Storage open() {
        return mongo.open();
    }
}
