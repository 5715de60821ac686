package org.muster.app.cli;

import java.net.URI;
import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.muster.app.accounts.Accounts;
import org.muster.app.accounts.Credentials;
import org.muster.app.accounts.Links;
import org.muster.storage.Storage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The way back in for an administrator who has nobody to ask. Whoever can open the data already has everything in it. */
@Command(
        name = "reset-password",
        description = "Prints a one-time link at which an account's password can be chosen anew.")
public final class ResetPassword implements Runnable {
    @Spec
    private @Nullable CommandSpec command;

    @Mixin
    private final StorageOptions options = new StorageOptions();

    @Parameters(paramLabel = "USERNAME", description = "Whose password.")
    private String username = "";

    @Option(names = "--public-url", paramLabel = "URL", description = "The address at which people reach the server.")
    private URI publicUrl = URI.create("http://127.0.0.1:8204");

    @Override
    public void run() {
        try (Storage storage = options.openExisting()) {
            Credentials credentials = new Credentials(storage, Clock.systemUTC(), noSocketsToTell -> {});
            Links.Link link = new Links(credentials).reset(new Accounts(storage, credentials).named(username));
            Terminal out = new Terminal(command);
            out.say("Start Muster, then open this link within a day. It works once.");
            out.say("%s", publicUrl.resolve(link.path()));
        }
    }
}
