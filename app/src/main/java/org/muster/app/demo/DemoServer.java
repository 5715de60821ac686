package org.muster.app.demo;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.muster.app.accounts.Accounts;
import org.muster.app.accounts.Links;
import org.muster.app.server.Server;
import org.muster.app.server.Settings;
import org.muster.domain.access.Role;
import org.muster.storage.accounts.Account;
import org.muster.storage.sqlite.SqliteStorage;
import org.springframework.util.FileSystemUtils;

/** A server in a folder of its own, which goes when the server does. */
final class DemoServer implements AutoCloseable {
    /** A way in as one person. The path goes after the server's address. */
    record Invitation(String role, String name, String path) {}

    private final Path folder;
    private final StoryClock clock;
    private final Server server;
    private final List<Performance> played = new ArrayList<>();

    DemoServer(Settings settings, Path parent, Clock time) throws IOException {
        this.folder = Files.createTempDirectory(parent, "muster-demo-");
        this.clock = new StoryClock(time);
        try {
            this.server = Server.start(settings, SqliteStorage.open(folder), clock);
        } catch (RuntimeException cannotStart) {
            FileSystemUtils.deleteRecursively(folder);
            throw cannotStart;
        }
    }

    Server server() {
        return server;
    }

    /** Makes the accounts and the incidents. */
    List<Invitation> stage() throws IOException {
        Accounts accounts = server.part(Accounts.class);
        Account administrator = accounts.find("admin").isPresent()
                ? accounts.named("admin")
                : accounts.add("admin", "Administrator", null, true);
        Map<Role, Account> cast = new EnumMap<>(Role.class);
        List<Invitation> invitations = new ArrayList<>();
        Script.cast().forEach((role, player) -> {
            Account account = accounts.add(player.username(), player.name(), null, false);
            cast.put(role, account);
            invitations.add(invite(role.name(), account));
        });
        invitations.add(invite("admin", administrator));
        for (String story : Script.STORIES) {
            Performance performance = new Performance(story, server, clock, cast);
            performance.play(administrator);
            played.add(performance);
        }
        return invitations;
    }

    /** A field link into the first incident, once it is staged. */
    String fieldLink(URI address) {
        return played.get(0).outdatedSheetsLink(address);
    }

    @Override
    public void close() {
        server.close();
        FileSystemUtils.deleteRecursively(folder.toFile());
    }

    private Invitation invite(String role, Account account) {
        return new Invitation(
                role, account.name(), server.part(Links.class).signIn(account).path());
    }
}
