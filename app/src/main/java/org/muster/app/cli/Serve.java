package org.muster.app.cli;

import java.time.Clock;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.muster.app.accounts.Setup;
import org.muster.app.joining.Joining;
import org.muster.app.nodes.Duties;
import org.muster.app.nodes.Service;
import org.muster.app.server.CannotStart;
import org.muster.app.server.Server;
import org.muster.app.server.Settings;
import org.muster.app.server.Signing;
import org.muster.storage.Storage;
import org.muster.storage.keys.Keyring;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the server until the process is told to stop. */
@Command(name = "serve", description = "Serves the incidents in a data folder or a MongoDB database.")
public final class Serve implements Runnable {
    @Mixin
    private final StorageOptions storage = new StorageOptions();

    @Mixin
    private final ServerOptions options = new ServerOptions();

    @Mixin
    private final KeyOptions key = new KeyOptions();

    @Option(names = "--only", paramLabel = "commands|queries", description = "Runs one of the two services alone.")
    private @Nullable Service only;

    @Option(
            names = "--checkpoint-seconds",
            paramLabel = "N",
            description = "The time between checkpoints while an incident changes.")
    private int checkpointSeconds = Signing.DEFAULT_SECONDS;

    @Override
    public void run() {
        // The password has no option, since other users of a machine can read a command line.
        Settings settings = options.settings(System.getenv("MUSTER_ADMIN_PASSWORD"));
        if (checkpointSeconds < 1) {
            throw new CannotStart("Give --checkpoint-seconds as 1 or more.");
        }
        Storage store = storage.open();
        Keyring keys;
        try {
            keys = key.open(storage);
        } catch (RuntimeException noKey) {
            store.close();
            throw noKey;
        }
        Server server = Server.start(
                settings,
                store,
                Clock.systemUTC(),
                new Duties(only),
                new Signing(keys, Duration.ofSeconds(checkpointSeconds)));
        Joining joining = Joining.of(server, settings);
        server.part(Setup.class)
                .link()
                .ifPresent(link ->
                        System.out.println("To create the first administrator, open " + joining.link(link.path())));
        server.runUntilStopped(joining::announce);
    }
}
