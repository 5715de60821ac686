package org.muster.storage.proof;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.util.Collections;
import java.util.List;
import org.muster.domain.refusal.Reason;
import org.muster.storage.keys.Keyring;
import org.muster.storage.log.EventLog;

/** Signs checkpoints, but never over a break: a signature there would make a changed log look whole. */
public final class Notary {
    private final EventLog log;
    private final CheckpointStore checkpoints;
    private final Keyring keys;
    private final Clock clock;

    public Notary(EventLog log, CheckpointStore checkpoints, Keyring keys, Clock clock) {
        this.log = log;
        this.checkpoints = checkpoints;
        this.keys = keys;
        this.clock = clock;
    }

    /** Checks all of an incident's log and checkpoints. */
    public Audit audit(String incident, Progress progress) {
        return Audit.of(incident, log, checkpoints, keys, progress);
    }

    /** Checks the whole record, and signs its end. */
    public Checkpoint signForExport(String incident, Progress progress) {
        Audit audit = audit(incident, progress);
        audit.flaw().ifPresent(flaw -> {
            throw ProofRefusal.RECORD_BROKEN.refuse(requireNonNull(flaw.args().get("position")));
        });
        if (audit.position() == 0) {
            throw Reason.NO_SUCH_INCIDENT.refuse(incident);
        }
        return sign(incident, audit.position(), audit.hash(), Occasion.EXPORT);
    }

    /** Takes in the end of an archive that has passed its check. */
    public Checkpoint signForImport(String incident, long position, String hash) {
        return sign(incident, position, hash, Occasion.IMPORT);
    }

    /** Signs the log's end, unless something has. */
    void signChanges(String incident) {
        long end = log.lastPosition(incident);
        if (end > checkpoints.last(incident, end).map(Checkpoint::position).orElse(0L)) {
            signAt(incident, end, Occasion.INTERVAL);
        }
    }

    /** Follows the log from the checkpoint before, and signs a position. Throws the {@link Flaw} that is in the way. */
    void signAt(String incident, long position, Occasion occasion) {
        if (checkpoints
                .lastImport(incident)
                .filter(arrival -> arrival.position() >= position)
                .isPresent()) {
            // It happened elsewhere, and was signed there.
            return;
        }
        ChainCheck chain = new ChainCheck(incident, Collections.emptyIterator(), new Witnesses(keys::trusts));
        checkpoints.last(incident, position).ifPresent(chain::resumeFrom);
        log.scanLines(incident, chain.position(), position).forEach(chain::accept);
        chain.finish(position);
        sign(incident, position, chain.hash(), occasion);
    }

    private Checkpoint sign(String incident, long position, String hash, Occasion occasion) {
        Checkpoint checkpoint = Checkpoint.sign(keys.own(), incident, position, hash, clock.instant(), occasion);
        checkpoints.add(List.of(checkpoint));
        return checkpoint;
    }
}
