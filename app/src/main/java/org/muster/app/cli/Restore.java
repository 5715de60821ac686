package org.muster.app.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.muster.storage.sqlite.Backups;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "restore", description = "Checks a backup, and makes a new data folder from it.")
public final class Restore implements Runnable {
    @Spec
    private @Nullable CommandSpec command;

    @Mixin
    private final StorageOptions options = new StorageOptions();

    @Parameters(paramLabel = "FILE", showDefaultValue = Visibility.NEVER, description = "The backup to read.")
    private Path file = Path.of("");

    @Override
    public void run() {
        Path folder = options.folderAlone();
        Heads.print(
                command,
                Backups.restore(file, folder),
                "Restored to " + folder.toAbsolutePath()
                        + ". Put the signing key there as muster.key, or serve with --key-file.");
    }
}
