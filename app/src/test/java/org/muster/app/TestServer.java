package org.muster.app;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import org.muster.app.server.Server;
import org.muster.app.server.Settings;
import org.muster.app.server.Traffic;
import org.muster.domain.input.Limits;
import org.muster.storage.Storage;
import org.muster.storage.sqlite.SqliteStorage;
import org.springframework.util.FileSystemUtils;

/** A real server in this process, on a free loopback port. Most tests share one, each in an incident of its own. */
public final class TestServer implements AutoCloseable {
    /** Tests send faster than people type. */
    public static final Traffic UNHURRIED = new Traffic(
            Traffic.DEFAULT.messageBytes(),
            Traffic.DEFAULT.messageDepth(),
            Traffic.DEFAULT.uploadBytes(),
            Traffic.DEFAULT.fileRows(),
            1_000_000);

    private static TestServer shared;

    private final Server server;
    private final Staff staff;

    public TestServer(Storage storage, Traffic traffic) {
        this.server = Server.start(
                new Settings("127.0.0.1", 0, null, Api.PASSWORD, Limits.DEFAULT, traffic), storage, Clock.systemUTC());
        this.staff = new Staff(server.address());
    }

    public static synchronized TestServer shared() {
        if (shared == null) {
            try {
                Path folder = Files.createTempDirectory("muster-test");
                shared = new TestServer(SqliteStorage.open(folder), UNHURRIED);
                Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                    shared.close();
                    FileSystemUtils.deleteRecursively(folder.toFile());
                }));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return shared;
    }

    public Server server() {
        return server;
    }

    public Staff staff() {
        return staff;
    }

    @Override
    public void close() {
        server.close();
    }
}
