package org.muster.storage.archive;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.muster.domain.list.StandingEvent.RevisionIssued;
import org.muster.domain.refusal.Refusal;
import org.muster.domain.refusal.Refused;
import org.muster.storage.StorageException;
import org.muster.storage.log.Link;
import org.muster.storage.proof.ChainCheck;
import org.muster.storage.proof.Checkpoint;
import org.muster.storage.proof.Flaw;
import org.muster.storage.proof.Progress;
import org.muster.storage.proof.Witnesses;

/** Checks all of an archive: the manifest's signature, every file, the chain, the checkpoints and whose keys signed. */
public final class ArchiveCheck {
    /**
     * What the check found.
     *
     * @param flaws empty if the archive is whole; one in the events comes first
     * @param otherKeys checkpoints by keys other than the archive's, which are flaws only if keys were expected
     */
    public record Verdict(List<Refusal> flaws, Witnesses.Tally tally, long revisions, List<Refusal> otherKeys) {}

    private final Archive archive;
    private final Manifest manifest;
    private final Set<String> expectedKeys;
    private final Witnesses witnesses;
    private final Map<String, Manifest.Item> listed = new LinkedHashMap<>();
    private final List<Refusal> flaws = new ArrayList<>();
    private long revisions;
    private boolean endIsSigned;

    /** @param expectedKeys fingerprints; if there are none, the archive's own key is taken at its word */
    public ArchiveCheck(Archive archive, Set<String> expectedKeys) {
        this.archive = archive;
        this.manifest = archive.manifest();
        this.expectedKeys = expectedKeys;
        Set<String> trusted = expectedKeys.isEmpty() ? Set.of(archive.signer().fingerprint()) : expectedKeys;
        this.witnesses = new Witnesses(trusted::contains, this::isCoveredByManifest);
        manifest.files().forEach(item -> listed.put(item.path(), item));
    }

    /** @param reader is shown each event that has passed */
    public Verdict run(Consumer<Link> reader, Progress progress) {
        CompletableFuture<List<Refusal>> files =
                CompletableFuture.supplyAsync(this::checkFiles, work -> new Thread(work, "muster-verify").start());
        Optional<Refusal> inCheckpoints = flawIn(() -> archive.require(item(Layout.CHECKPOINTS)));
        flawIn(() -> checkEvents(inCheckpoints.isEmpty() ? archive.checkpoints() : List.of(), reader, progress))
                .ifPresent(flaws::add);
        inCheckpoints.ifPresent(flaws::add);
        if (flaws.isEmpty() && !endIsSigned) {
            flaws.add(Refusal.of(Flaw.ARCHIVE_RESIGNED, manifest.position()));
        }
        if (!archive.isManifestSigned()) {
            flaws.add(Refusal.of(Flaw.MANIFEST_FORGED));
        }
        if (!expectedKeys.isEmpty()) {
            String key = archive.signer().fingerprint();
            flaws.addAll(
                    expectedKeys.contains(key)
                            ? witnesses.strangers()
                            : List.of(Refusal.of(Flaw.ARCHIVE_BY_OTHER_KEY, key)));
        }
        flaws.addAll(files.join());
        return new Verdict(List.copyOf(flaws), witnesses.tally(), revisions, witnesses.strangers());
    }

    private void checkEvents(Iterable<Checkpoint> checkpoints, Consumer<Link> reader, Progress progress) {
        ChainCheck chain = new ChainCheck(manifest.incident(), checkpoints.iterator(), witnesses);
        Lines lines = archive.lines(Layout.EVENTS);
        // A sheet is found by its position, which spares parsing tens of thousands of approvals.
        Set<String> sheets = listed.keySet().stream()
                .map(path -> path.substring(0, path.indexOf('-') + 1))
                .collect(Collectors.toSet());
        Optional<Refusal> unlistedSheet = Optional.empty();
        while (lines.hasNext()) {
            Link link = chain.accept(lines.next());
            if (link.position() > manifest.position()) {
                throw Flaw.EVENTS_ADDED.refuse(link.position());
            }
            try {
                if (link.is(RevisionIssued.class)) {
                    revisions++;
                    if (unlistedSheet.isEmpty() && !sheets.contains(Layout.revisionPrefix(link.position()))) {
                        unlistedSheet =
                                flawIn(() -> item(Layout.revision(link.entry().recorded())));
                    }
                }
                reader.accept(link);
            } catch (StorageException notAnEvent) {
                throw Flaw.EVENT_CHANGED.refuse(link.position());
            }
            progress.at(Progress.Stage.CHECKING, link.position(), manifest.position());
        }
        chain.finish(manifest.position());
        chain.requireHash(manifest.hash());
        if (!lines.item().equals(item(Layout.EVENTS))) {
            throw Flaw.ARCHIVE_FILE_CHANGED.refuse(Layout.EVENTS);
        }
        // Only now is it known that the approval itself is as it was.
        unlistedSheet.ifPresent(flaws::add);
    }

    /** All but the two that are read line by line. */
    private List<Refusal> checkFiles() {
        List<Refusal> found = new ArrayList<>();
        Set<String> others = new LinkedHashSet<>(List.of(Layout.PUBLIC_KEY, Layout.HISTORY, Layout.INDEX));
        others.addAll(listed.keySet());
        others.removeAll(List.of(Layout.EVENTS, Layout.CHECKPOINTS));
        others.forEach(path -> flawIn(() -> archive.require(item(path))).ifPresent(found::add));

        // A name that is there twice could show a person one file and this check another.
        Set<String> awaited = new HashSet<>(listed.keySet());
        awaited.addAll(List.of(Layout.MANIFEST, Layout.SIGNATURE));
        for (String path : archive.paths()) {
            if (!awaited.remove(path)) {
                found.add(Refusal.of(Flaw.ARCHIVE_FILE_ADDED, path));
            }
        }
        return found;
    }

    /**
     * The manifest's signature covers the file of checkpoints, so that key's own need no second check. A large incident
     * has tens of thousands, at a millisecond each. The one at the end is checked, to tie the key to the log.
     */
    private boolean isCoveredByManifest(Checkpoint checkpoint) {
        boolean own = checkpoint.signer().equals(archive.signer());
        if (own && checkpoint.position() == manifest.position()) {
            endIsSigned = true;
            return false;
        }
        return own;
    }

    private Manifest.Item item(String path) {
        return Optional.ofNullable(listed.get(path)).orElseThrow(() -> Flaw.ARCHIVE_FILE_MISSING.refuse(path));
    }

    private static Optional<Refusal> flawIn(Runnable check) {
        try {
            check.run();
            return Optional.empty();
        } catch (Refused flawed) {
            return Optional.of(flawed.refusal());
        }
    }
}
