package org.muster.app;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.muster.app.cli.Backup;
import org.muster.app.cli.CheckStore;
import org.muster.app.cli.EnvironmentDefaults;
import org.muster.app.cli.Export;
import org.muster.app.cli.Import;
import org.muster.app.cli.Migrate;
import org.muster.app.cli.Rebuild;
import org.muster.app.cli.ResetPassword;
import org.muster.app.cli.Restore;
import org.muster.app.cli.Serve;
import org.muster.app.cli.ShowKey;
import org.muster.app.cli.Verify;
import org.muster.app.demo.Demo;
import org.muster.app.server.CannotStart;
import org.muster.domain.refusal.Refused;
import org.muster.storage.StorageException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The command line. */
@Command(
        name = "muster",
        description = "ICS 204 Assignment Lists, written together, live.",
        footer = "%nEvery option also has a variable: --public-url is MUSTER_PUBLIC_URL.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        showDefaultValues = true,
        versionProvider = Muster.Version.class,
        defaultValueProvider = EnvironmentDefaults.class)
public final class Muster {
    private static final List<Class<?>> SUBCOMMANDS = List.of(
            Serve.class,
            Demo.class,
            Backup.class,
            Restore.class,
            Migrate.class,
            Rebuild.class,
            Verify.class,
            Export.class,
            Import.class,
            CheckStore.class,
            ShowKey.class,
            ResetPassword.class);

    private Muster() {}

    public static void main(String[] args) {
        // Picocli would open every library in search of Groovy.
        System.setProperty("picocli.disable.closures", "true");
        // Every other subcommand would be loaded and reflected on for nothing.
        List<Class<?>> named = SUBCOMMANDS.stream()
                .filter(type -> args.length > 0
                        && type.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        System.exit(commandLine(named.isEmpty() ? SUBCOMMANDS : named).execute(args));
    }

    public static CommandLine commandLine() {
        return commandLine(SUBCOMMANDS);
    }

    private static CommandLine commandLine(List<Class<?>> subcommands) {
        CommandLine muster = new CommandLine(new Muster());
        subcommands.forEach(muster::addSubcommand);
        return muster.setExecutionExceptionHandler(Muster::explain);
    }

    /** What an operator can mend gets one sentence. Anything else is a bug, and keeps its stack trace. */
    private static int explain(Exception failure, CommandLine command, ParseResult parsed) throws Exception {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof StorageException || cause instanceof CannotStart || cause instanceof Refused) {
                command.getErr().println(cause.getMessage());
                return CommandLine.ExitCode.SOFTWARE;
            }
        }
        throw failure;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Muster " + requireNonNullElse(Muster.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }
}
