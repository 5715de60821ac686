package org.muster.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.muster.app.nodes.Duties;
import org.muster.app.server.Exposure;
import org.muster.app.server.Server;
import org.muster.app.server.Settings;
import org.muster.app.server.Signing;
import org.muster.app.server.Traffic;
import org.muster.domain.input.Limits;
import org.muster.storage.Storage;
import org.muster.storage.sqlite.SqliteStorage;
import org.springframework.util.FileSystemUtils;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.handler.AbstractUrlHandlerMapping;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;

/** A real server in this process, on a free loopback port. Most tests share one, each in an incident of its own. */
public final class TestServer implements AutoCloseable {
    /** Tests send faster than people type. */
    public static final Traffic UNHURRIED = new Traffic(
            Traffic.DEFAULT.messageBytes(),
            Traffic.DEFAULT.messageDepth(),
            Traffic.DEFAULT.uploadBytes(),
            Traffic.DEFAULT.fileRows(),
            1_000_000);

    private static final Set<String> CLIENT_FILES = Set.of("/", "/**", "/assets/**");

    private static TestServer shared;

    private final Server server;
    private final Staff staff;

    public TestServer(Storage storage, Traffic traffic) {
        this(storage, traffic, Clock.systemUTC(), Signing.temporary());
    }

    public TestServer(Storage storage, Traffic traffic, Clock clock, Signing signing) {
        Settings settings = new Settings("127.0.0.1", 0, null, Api.PASSWORD, Limits.DEFAULT, traffic);
        this.server = Server.start(settings, storage, clock, Duties.BOTH, signing);
        this.staff = new Staff(server.address());
    }

    /** A server with nobody signed in yet. */
    public static Server exposed(Storage storage, Exposure exposure) {
        Settings settings = new Settings("127.0.0.1", 0, null, Api.PASSWORD, Limits.DEFAULT, UNHURRIED, exposure);
        return Server.start(settings, storage, Clock.systemUTC());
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

    /** Every route that Spring knows, such as "GET /api/live". */
    public List<String> routes() {
        List<String> routes = new ArrayList<>();
        for (HandlerMapping mapping : server.part(DispatcherServlet.class).getHandlerMappings()) {
            if (mapping instanceof RequestMappingInfoHandlerMapping controllers) {
                controllers
                        .getHandlerMethods()
                        .keySet()
                        .forEach(route -> route.getPatternValues()
                                .forEach(path -> routes.add(route.getMethodsCondition().getMethods().stream()
                                                .map(Enum::name)
                                                .collect(Collectors.joining(","))
                                        + " " + path)));
            } else if (mapping instanceof AbstractUrlHandlerMapping urls) {
                urls.getHandlerMap().keySet().stream()
                        .filter(path -> !CLIENT_FILES.contains(path))
                        .forEach(path -> routes.add("GET " + path));
            } else {
                assertThat(mapping)
                        .as("a kind of route that this test cannot list")
                        .extracting("routerFunction")
                        .isNull();
            }
        }
        return routes;
    }

    @Override
    public void close() {
        server.close();
    }
}
