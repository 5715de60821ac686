package org.muster.app.server;

import static java.util.Objects.requireNonNull;

import java.net.BindException;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Clock;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.muster.app.nodes.Duties;
import org.muster.storage.Storage;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;

/** A running server. It owns its storage, and closes it last. */
public final class Server implements AutoCloseable {
    private final Settings settings;
    private final Storage storage;
    private final ConfigurableApplicationContext context;
    private final CompletableFuture<Void> stopped = new CompletableFuture<>();

    private Server(Settings settings, Storage storage, ConfigurableApplicationContext context) {
        this.settings = settings;
        this.storage = storage;
        this.context = context;
    }

    public static Server start(Settings settings, Storage storage, Clock clock) {
        return start(settings, storage, clock, Duties.BOTH);
    }

    public static Server start(Settings settings, Storage storage, Clock clock, Duties duties) {
        return start(settings, storage, clock, duties, Signing.temporary());
    }

    public static Server start(Settings settings, Storage storage, Clock clock, Duties duties, Signing signing) {
        try {
            SpringApplication application = new SpringApplication(Wiring.class);
            application.setEnvironment(environment(settings));
            application.setRegisterShutdownHook(false);
            application.addInitializers(context -> {
                context.getBeanFactory().registerSingleton("settings", settings);
                context.getBeanFactory().registerSingleton("storage", storage);
                context.getBeanFactory().registerSingleton("clock", clock);
                context.getBeanFactory().registerSingleton("duties", duties);
                context.getBeanFactory().registerSingleton("signing", signing);
                context.getBeanFactory().registerSingleton("keyring", signing.keys());
                context.getBeanFactory()
                        .registerSingleton("serverKey", signing.keys().own());
            });
            return new Server(settings, storage, application.run());
        } catch (RuntimeException failure) {
            storage.close();
            throw explained(failure, settings);
        }
    }

    /** The address that the server listens on. */
    public URI address() {
        int port = requireNonNull(((WebServerApplicationContext) context).getWebServer())
                .getPort();
        return URI.create(settings.exposure().scheme() + "://" + settings.hostInAddress() + ":" + port);
    }

    public <T> T part(Class<T> type) {
        return context.getBean(type);
    }

    /** Blocks until the process is told to stop, and has it wait for an orderly close from {@code ready} on. */
    public void runUntilStopped(Runnable ready) {
        Runtime.getRuntime().addShutdownHook(new Thread(this::close, "muster-stop"));
        ready.run();
        stopped.join();
    }

    @Override
    public void close() {
        context.close();
        storage.close();
        stopped.complete(null);
    }

    /** Spring reads Muster's settings and nothing else: no stray application.properties, no SERVER_PORT. */
    private static StandardEnvironment environment(Settings settings) {
        StandardEnvironment environment = new StandardEnvironment();
        environment.getPropertySources().remove(StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME);
        environment
                .getPropertySources()
                .addFirst(new MapPropertySource(
                        "muster",
                        Map.of(
                                "spring.config.location",
                                "classpath:/muster.properties",
                                "server.address",
                                resolve(settings.host()),
                                "server.port",
                                settings.port())));
        return environment;
    }

    private static InetAddress resolve(String host) {
        try {
            return InetAddress.getByName(host);
        } catch (UnknownHostException e) {
            throw new CannotStart("The host " + host + " is not known; give --host an address of this machine.");
        }
    }

    private static RuntimeException explained(RuntimeException failure, Settings settings) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof BindException) {
                return new CannotStart("Muster cannot listen on port %d of %s (%s); pick another with --port or --host."
                        .formatted(settings.port(), settings.host(), cause.getMessage()));
            }
        }
        return failure;
    }
}
