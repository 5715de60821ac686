package org.muster.app.demo;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.muster.app.cli.ServerOptions;
import org.muster.app.joining.Joining;
import org.muster.app.server.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

/** Serves the made-up incidents until the process is told to stop. */
@Command(name = "demo", description = "Serves made-up incidents, one on each form, in a throwaway folder.")
public final class Demo implements Callable<Integer> {
    @Mixin
    private final ServerOptions options = new ServerOptions();

    @Override
    public Integer call() throws IOException {
        Settings settings = options.settings(System.getenv("MUSTER_ADMIN_PASSWORD"));
        DemoServer demo = new DemoServer(settings, Path.of(System.getProperty("java.io.tmpdir")), Clock.systemUTC());
        CompletableFuture<Integer> stopped = new CompletableFuture<>();
        Runnable stop = () -> {
            demo.close();
            stopped.complete(ExitCode.OK);
        };
        Runtime.getRuntime().addShutdownHook(new Thread(stop, "muster-stop"));

        List<DemoServer.Invitation> invitations = demo.stage();
        Joining joining = Joining.of(demo.server(), settings);
        System.out.println(
                "These incidents are made up, and are deleted when you stop Muster. Open a link to be that person;");
        System.out.println("start with RESL, who writes the lists, and open IC in a private window to approve them.");
        for (DemoServer.Invitation person : invitations) {
            System.out.printf("  %-11s %-17s %s%n", person.role(), person.name(), joining.link(person.path()));
        }
        System.out.println(
                "The code on a sheet that has since been corrected opens " + demo.fieldLink(joining.link("/")));
        joining.announce();
        return stopped.join();
    }
}
