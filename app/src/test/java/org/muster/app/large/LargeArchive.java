package org.muster.app.large;

import static org.muster.app.large.LargeIncident.EVENTS;
import static org.muster.app.large.LargeIncident.ID;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.muster.app.Jar;
import org.muster.domain.list.StandingEvent.RevisionIssued;
import org.muster.storage.Storage;
import org.muster.storage.archive.ArchiveWriter;
import org.muster.storage.archive.Layout;
import org.muster.storage.keys.KeyFile;
import org.muster.storage.keys.ServerKey;
import org.muster.storage.log.Entry;
import org.muster.storage.log.Head;
import org.muster.storage.log.Scope;
import org.muster.storage.proof.Checkpoint;
import org.muster.storage.proof.Occasion;
import org.muster.storage.proof.Progress;
import org.muster.storage.sqlite.SqliteStorage;

/**
 * The large incident's archive at its true size, without the wait for 21,000 sheets to print. Its events and checkpoints
 * are all real. Its PDFs and history are those of the first five periods, over and over: {@code verify} only hashes them.
 */
final class LargeArchive {
    static final String WHOLE = "large.zip";
    static final String SLICE = "slice";
    static final int SLICE_EVENTS = EVENTS / LargeIncident.PERIODS * 5;
    private static final int EVENTS_PER_INTERVAL = 100;

    private LargeArchive() {}

    /** Makes {@link #WHOLE}, and a data folder {@link #SLICE} with the first five periods, unless they are there. */
    static void prepare(Path folder) throws IOException {
        if (Files.exists(folder.resolve(WHOLE))) {
            return;
        }
        Path data = folder.resolve("muster-data");
        if (!Files.exists(data)) {
            LargeIncident.main(new String[] {data.toString()});
        }
        ServerKey key = KeyFile.readOrCreate(data.resolve(KeyFile.NAME));
        try (Storage storage = SqliteStorage.open(data)) {
            if (storage.checkpoints().last(ID, EVENTS_PER_INTERVAL).isEmpty()) {
                sign(storage, key);
            }
            try (Storage slice = SqliteStorage.open(folder.resolve(SLICE))) {
                slice.log().append(storage.log().read(Scope.all(ID), 0, SLICE_EVENTS, SLICE_EVENTS));
                slice.checkpoints().addAll(storage.checkpoints().scan(ID, SLICE_EVENTS));
            }
            Files.copy(data.resolve(KeyFile.NAME), folder.resolve(SLICE).resolve(KeyFile.NAME));
            Jar.runForMeasuring(folder, "export", ID, "slice.zip", "--data", SLICE);
            try (ZipFile slice = new ZipFile(folder.resolve("slice.zip").toFile());
                    OutputStream out = Files.newOutputStream(folder.resolve(WHOLE))) {
                assemble(storage, key, slice, out);
            }
        }
    }

    /** Gives the log the checkpoints that a server would have signed as it was written. */
    private static void sign(Storage storage, ServerKey key) {
        List<Checkpoint> signed = new ArrayList<>();
        for (Entry entry : storage.log().scan(Scope.all(ID), 0, EVENTS)) {
            boolean approval = entry.recorded().event() instanceof RevisionIssued;
            if (approval || entry.position() % EVENTS_PER_INTERVAL == 0) {
                Occasion occasion = approval ? Occasion.APPROVAL : Occasion.INTERVAL;
                signed.add(Checkpoint.sign(
                        key, ID, entry.position(), entry.hash(), entry.asHead().time(), occasion));
            }
        }
        storage.checkpoints().addAll(signed);
    }

    private static void assemble(Storage storage, ServerKey key, ZipFile slice, OutputStream out) throws IOException {
        Head head = storage.log().entryAt(ID, EVENTS).asHead();
        ArchiveWriter archive =
                new ArchiveWriter(out, Checkpoint.sign(key, ID, EVENTS, head.hash(), head.time(), Occasion.EXPORT));
        archive.events(storage.log().scanLines(ID, 0, EVENTS), Progress.UNWATCHED);
        archive.checkpoints(storage.checkpoints().scan(ID, EVENTS));
        for (String path : List.of(Layout.HISTORY, Layout.INDEX)) {
            archive.file(path, file -> {
                for (int i = 0; i < EVENTS / SLICE_EVENTS; i++) {
                    slice.getInputStream(slice.getEntry(path)).transferTo(file);
                }
            });
        }
        List<? extends ZipEntry> sheets =
                slice.stream().filter(entry -> entry.getName().endsWith(".pdf")).toList();
        int next = 0;
        for (Checkpoint checkpoint : storage.checkpoints().scan(ID, EVENTS)) {
            if (checkpoint.occasion() == Occasion.APPROVAL) {
                ZipEntry sheet = sheets.get(next++ % sheets.size());
                archive.file(
                        Layout.revision(
                                storage.log().entryAt(ID, checkpoint.position()).recorded()),
                        file -> slice.getInputStream(sheet).transferTo(file));
            }
        }
        archive.finish("Granite Complex", key);
    }
}
