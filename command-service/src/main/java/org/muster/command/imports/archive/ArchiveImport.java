package org.muster.command.imports.archive;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.muster.domain.incident.IncidentEvent.IncidentImported;
import org.muster.domain.input.Ids;
import org.muster.domain.log.Actor;
import org.muster.domain.log.Recorded;
import org.muster.domain.log.Stamp;
import org.muster.domain.log.Subject;
import org.muster.domain.refusal.Refusal;
import org.muster.domain.refusal.Refused;
import org.muster.storage.Storage;
import org.muster.storage.archive.Archive;
import org.muster.storage.archive.ArchiveCheck;
import org.muster.storage.archive.Layout;
import org.muster.storage.archive.Manifest;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.Head;
import org.muster.storage.log.Origin;
import org.muster.storage.log.PositionTaken;
import org.muster.storage.proof.ArrivedLog;
import org.muster.storage.proof.CheckpointStore;
import org.muster.storage.proof.Flaw;
import org.muster.storage.proof.Notary;
import org.muster.storage.proof.Progress;
import org.muster.storage.proof.ProofRefusal;

/**
 * Checks an archive, replays it, and only then stores it byte for byte. The incident stays out of sight until the last
 * step (see {@link ArrivedLog}). If that is never reached, importing the same archive again goes on where it stopped.
 */
public final class ArchiveImport {
    private static final int EVENTS_PER_COMMIT = 500;

    /** The incident as it was in the archive, and the fingerprint of the key that signed that. */
    public record Imported(String incident, String name, long position, String hash, String key) {}

    private final EventLog log;
    private final EventLog arrived;
    private final CheckpointStore checkpoints;
    private final Notary notary;
    private final Clock clock;

    public ArchiveImport(Storage storage, Notary notary, Clock clock) {
        this.log = storage.log();
        this.arrived = new ArrivedLog(storage);
        this.checkpoints = storage.checkpoints();
        this.notary = notary;
        this.clock = clock;
    }

    /** @param expectedKeys fingerprints; if there are none, any key will do */
    public Imported run(Path file, Set<String> expectedKeys, Actor importer, Progress progress) {
        try (Archive archive = Archive.open(file)) {
            Manifest manifest = archive.manifest();
            requireFree(manifest);
            Rehearsal rehearsal = new Rehearsal(Ids.checked("incident", manifest.incident()));
            List<Refusal> flaws = new ArchiveCheck(archive, expectedKeys)
                    .run(rehearsal::survey, progress)
                    .flaws();
            if (!flaws.isEmpty()) {
                throw new Refused(flaws.get(0));
            }
            Head end = rehearsal.play(archive, progress);

            reserve(manifest);
            checkpoints.addAll(archive.checkpoints());
            store(archive, progress);
            if (!log.head(manifest.incident()).hash().equals(manifest.hash())) {
                requireFree(manifest);
                throw Flaw.ARCHIVE_FILE_CHANGED.refuse(Layout.EVENTS);
            }
            append(manifest, List.of(arrival(archive, importer, end)));
            return new Imported(
                    manifest.incident(),
                    manifest.name(),
                    end.position(),
                    end.hash(),
                    archive.signer().fingerprint());
        }
    }

    private synchronized void reserve(Manifest manifest) {
        requireFree(manifest);
        notary.signForImport(manifest.incident(), manifest.position(), manifest.hash());
    }

    private void requireFree(Manifest manifest) {
        String incident = manifest.incident();
        if (arrived.lastPosition(incident) > 0) {
            throw ProofRefusal.INCIDENT_EXISTS.refuse(incident);
        }
        checkpoints
                .last(incident, Long.MAX_VALUE)
                .filter(begun -> !begun.hash().equals(manifest.hash()))
                .ifPresent(begun -> {
                    throw ProofRefusal.IMPORT_UNFINISHED.refuse(incident, begun.position());
                });
    }

    private void store(Archive archive, Progress progress) {
        Manifest manifest = archive.manifest();
        long stored = log.lastPosition(manifest.incident());
        long position = 0;
        List<Entry> commit = new ArrayList<>();
        for (byte[] line : archive.events()) {
            if (++position > stored) {
                commit.add(Entry.parse(line));
            }
            if (commit.size() == EVENTS_PER_COMMIT || (position == manifest.position() && !commit.isEmpty())) {
                append(manifest, commit);
                commit = new ArrayList<>();
                progress.at(Progress.Stage.STORING, position, manifest.position());
            }
        }
    }

    private void append(Manifest manifest, List<Entry> commit) {
        try {
            log.append(commit);
        } catch (PositionTaken byAnotherImport) {
            requireFree(manifest);
            throw ProofRefusal.IMPORT_UNFINISHED.refuse(manifest.incident(), manifest.position());
        }
    }

    private Entry arrival(Archive archive, Actor importer, Head end) {
        Instant now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
        Recorded imported = new Recorded(
                new Stamp(end.position() + 1, now.isBefore(end.time()) ? end.time() : now, importer),
                Subject.INCIDENT,
                new IncidentImported(
                        archive.signer().fingerprint(), archive.manifest().exported()));
        Origin origin = new Origin(UUID.randomUUID().toString(), end.hash().substring(0, Origin.DIGEST_LENGTH));
        return Entry.seal(archive.manifest().incident(), imported, origin, end);
    }
}
