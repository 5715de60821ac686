package org.muster.app.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.muster.domain.Story;
import org.muster.domain.form.Form;
import org.muster.storage.Logs;
import org.muster.storage.Storage;
import org.muster.storage.log.EventLog;
import org.muster.storage.sqlite.SqliteStorage;

class ReadAfterTest {
    @Test
    void a_read_is_held_until_the_log_reaches_its_position(@TempDir Path folder) throws InterruptedException {
        try (Storage storage = SqliteStorage.open(folder)) {
            AtomicInteger looks = new AtomicInteger();
            EventLog trailing = (EventLog) Proxy.newProxyInstance(
                    getClass().getClassLoader(), new Class<?>[] {EventLog.class}, (log, method, arguments) -> {
                        if (looks.incrementAndGet() == 2) {
                            Logs.copy(Story.of(Form.FEMA), storage.log());
                        }
                        return method.invoke(storage.log(), arguments);
                    });

            new ReadAfter(trailing).await(Story.INCIDENT, 1);

            assertThat(storage.log().lastPosition(Story.INCIDENT)).isPositive();
        }
    }
}
