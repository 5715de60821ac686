package org.muster.app;

import org.junit.jupiter.api.AutoClose;
import org.muster.storage.Storage;
import org.muster.storage.mongo.TestMongo;

class WholeStoryOnMongoTest extends WholeStory {
    @AutoClose
    private final TestMongo mongo = new TestMongo();

    @Override
    protected Storage open() {
        return mongo.open();
    }
}
