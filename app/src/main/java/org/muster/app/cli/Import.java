package org.muster.app.cli;

import java.nio.file.Path;
import java.time.Clock;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.muster.command.imports.archive.ArchiveImport;
import org.muster.domain.log.Actor;
import org.muster.storage.Storage;
import org.muster.storage.proof.Notary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "import",
        description = "Checks an archive, and adds its incident to the store, read-only and with no roles.")
public final class Import implements Runnable {
    /** Whoever can open the store needs no account. No account has this id, so it holds no role. */
    private static final Actor OPERATOR = new Actor("", "Command line");

    @Spec
    private @Nullable CommandSpec command;

    @Mixin
    private final StorageOptions options = new StorageOptions();

    @Mixin
    private final KeyOptions key = new KeyOptions();

    @Mixin
    private final ExpectedKeys expected = new ExpectedKeys();

    @Parameters(paramLabel = "ARCHIVE", showDefaultValue = Visibility.NEVER, description = "The zip to read.")
    private Path file = Path.of("");

    @Override
    public void run() {
        Terminal out = new Terminal(command);
        Set<String> keys = expected.fingerprints();
        try (Storage storage = options.open()) {
            Clock clock = Clock.systemUTC();
            Notary notary = new Notary(storage.log(), storage.checkpoints(), key.openShared(options), clock);
            ArchiveImport.Imported imported =
                    new ArchiveImport(storage, notary, clock).run(file, keys, OPERATOR, out.progress());
            out.say(
                    "Imported %s (%s): %d events, up to hash %s.",
                    imported.name(), imported.incident(), imported.position(), imported.hash());
            out.say("The archive was signed by the key %s.", imported.key());
            out.say("It is read-only, and nobody holds a role in it until an administrator gives one.");
        }
    }
}
