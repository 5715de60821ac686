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

@Command(name = "backup", description = "Copies a data folder to one new file, while its server runs or not.")
public final class Backup implements Runnable {
    @Spec
    private @Nullable CommandSpec command;

    @Mixin
    private final StorageOptions options = new StorageOptions();

    @Parameters(paramLabel = "FILE", showDefaultValue = Visibility.NEVER, description = "The backup to write.")
    private Path file = Path.of("");

    @Override
    public void run() {
        Heads.print(
                command,
                Backups.take(options.folderAlone(), file),
                "Backed up to " + file.toAbsolutePath()
                        + ". The signing key is in no backup: keep a copy of it elsewhere.");
    }
}
