package org.muster.app.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.muster.app.server.CannotStart;
import org.muster.query.archive.ArchiveExport;
import org.muster.query.projection.Projections;
import org.muster.storage.Storage;
import org.muster.storage.StorageException;
import org.muster.storage.files.PrivateFiles;
import org.muster.storage.keys.Keyring;
import org.muster.storage.log.EventLog;
import org.muster.storage.proof.ArrivedLog;
import org.muster.storage.proof.Checkpoint;
import org.muster.storage.proof.Notary;
import org.muster.storage.proof.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "export", description = "Writes an incident's signed archive to a new file.")
public final class Export implements Runnable {
    @Spec
    private @Nullable CommandSpec command;

    @Mixin
    private final StorageOptions options = new StorageOptions();

    @Mixin
    private final KeyOptions key = new KeyOptions();

    @Parameters(
            index = "0",
            paramLabel = "INCIDENT",
            showDefaultValue = Visibility.NEVER,
            description = "The incident's id, as in its address.")
    private String incident = "";

    @Parameters(
            index = "1",
            paramLabel = "FILE",
            showDefaultValue = Visibility.NEVER,
            description = "The zip to write.")
    private Path file = Path.of("");

    @Override
    public void run() {
        Path target = file.toAbsolutePath();
        if (Files.exists(target)) {
            throw new CannotStart(target + " already exists, and is never overwritten; pick another name.");
        }
        try (Storage storage = options.openExisting()) {
            Path draft = PrivateFiles.draftIn(requireNonNull(target.getParent()));
            try {
                Checkpoint end = write(storage, draft);
                PrivateFiles.publish(draft, target);
                Terminal out = new Terminal(command);
                out.say("Exported %d events, up to hash %s, to %s.", end.position(), end.hash(), target);
                out.say("Signed by the key %s.", end.signer().fingerprint());
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new StorageException(
                    "Muster cannot write " + target + "; check that its folder exists, is writable and has room.", e);
        }
    }

    private Checkpoint write(Storage storage, Path draft) throws IOException {
        EventLog log = new ArrivedLog(storage);
        if (log.lastPosition(incident) == 0) {
            throw new CannotStart("There is no incident \"%s\"; the store has [%s]."
                    .formatted(incident, String.join(", ", log.incidents())));
        }
        Keyring keys = key.openExisting(options);
        Progress progress = new Terminal(command).progress();
        Checkpoint end =
                new Notary(log, storage.checkpoints(), keys, Clock.systemUTC()).signForExport(incident, progress);
        try (OutputStream out = Files.newOutputStream(draft)) {
            new ArchiveExport(log, storage.checkpoints(), new Projections(log, storage.views()), keys.own())
                    .write(end, out, progress);
        }
        return end;
    }
}
