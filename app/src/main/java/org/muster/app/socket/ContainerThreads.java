package org.muster.app.socket;

import java.util.concurrent.TimeUnit;
import org.apache.catalina.connector.Connector;
import org.apache.tomcat.util.threads.TaskQueue;
import org.apache.tomcat.util.threads.TaskThreadFactory;
import org.apache.tomcat.util.threads.ThreadPoolExecutor;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.stereotype.Component;

/** Tomcat's usual pool, made here so that {@link Completions} can stand before it. */
@Component
final class ContainerThreads implements TomcatConnectorCustomizer, AutoCloseable {
    private static final int FEWEST = 10;
    private static final int MOST = 200;
    private static final int SECONDS_TO_FINISH = 5;

    private final ThreadPoolExecutor pool;

    ContainerThreads() {
        TaskQueue queue = new TaskQueue();
        this.pool = new ThreadPoolExecutor(
                FEWEST,
                MOST,
                1,
                TimeUnit.MINUTES,
                queue,
                new TaskThreadFactory("muster-http-", true, Thread.NORM_PRIORITY));
        queue.setParent(pool);
    }

    @Override
    public void customize(Connector connector) {
        connector.getProtocolHandler().setExecutor(Completions.before(pool));
    }

    @Override
    public void close() {
        pool.shutdownNow();
        try {
            pool.awaitTermination(SECONDS_TO_FINISH, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
