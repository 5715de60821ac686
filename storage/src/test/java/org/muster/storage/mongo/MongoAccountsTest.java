package org.muster.storage.mongo;

import org.junit.jupiter.api.AutoClose;
import org.muster.storage.Storage;
import org.muster.storage.accounts.AccountStoreContract;

class MongoAccountsTest extends AccountStoreContract {
    @AutoClose
    private final TestMongo mongo = new TestMongo();

    @Override
    protected Storage open() {
        return mongo.open();
    }
}
