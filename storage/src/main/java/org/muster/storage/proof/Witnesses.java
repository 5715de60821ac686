package org.muster.storage.proof;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.muster.domain.refusal.Refusal;

/** Checks the signatures of a log's checkpoints, in order, and notes whose they are. */
public final class Witnesses {
    private final Predicate<String> trusted;
    private final Predicate<Checkpoint> vouchedFor;
    private final Map<String, String> fingerprints = new HashMap<>();
    private final Map<String, Long> strangers = new LinkedHashMap<>();
    private long importedUpTo;
    private long count;
    private long signedUpTo;
    private long missedApprovals;

    /** @param trusted whether a fingerprint is that of a key which may sign this log */
    public Witnesses(Predicate<String> trusted) {
        this(trusted, checkpoint -> false);
    }

    /** @param vouchedFor whether another signature of the same key already covers a checkpoint */
    public Witnesses(Predicate<String> trusted, Predicate<Checkpoint> vouchedFor) {
        this.trusted = trusted;
        this.vouchedFor = vouchedFor;
    }

    void hear(Checkpoint checkpoint) {
        if (!vouchedFor.test(checkpoint) && !checkpoint.verifies()) {
            throw Flaw.CHECKPOINT_FORGED.refuse(checkpoint.position());
        }
        count++;
        signedUpTo = checkpoint.position();
        String fingerprint = fingerprints.computeIfAbsent(
                checkpoint.key(), key -> checkpoint.signer().fingerprint());
        if (!trusted.test(fingerprint)) {
            if (checkpoint.position() > importedUpTo) {
                strangers.putIfAbsent(fingerprint, checkpoint.position());
            }
        } else if (checkpoint.occasion() == Occasion.IMPORT) {
            // What came in an archive was signed where it was written, and a trusted key has taken it in.
            strangers.clear();
            importedUpTo = checkpoint.position();
        }
    }

    void missedApproval() {
        missedApprovals++;
    }

    /** For each key that is neither trusted nor accounted for by an import, its first checkpoint. */
    public List<Refusal> strangers() {
        return strangers.entrySet().stream()
                .map(first -> Refusal.of(Flaw.CHECKPOINT_BY_OTHER_KEY, first.getValue(), first.getKey()))
                .toList();
    }

    public Tally tally() {
        return new Tally(count, signedUpTo, missedApprovals);
    }

    /**
     * What the checkpoints came to.
     *
     * @param unsignedApprovals approvals with no checkpoint of their own
     */
    public record Tally(long checkpoints, long signedUpTo, long unsignedApprovals) {}
}
