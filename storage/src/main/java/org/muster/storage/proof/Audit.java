package org.muster.storage.proof;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.muster.domain.refusal.Refusal;
import org.muster.domain.refusal.Refused;
import org.muster.storage.keys.Keyring;
import org.muster.storage.log.EventLog;

/**
 * What a check of one incident in the live store found.
 *
 * @param position how far the log was followed
 * @param flaw the first thing that is wrong with the log or a checkpoint
 * @param strangers checkpoints that fit the log, but are by keys that the operator has not named
 */
public record Audit(
        long position, String hash, Witnesses.Tally tally, Optional<Refusal> flaw, List<Refusal> strangers) {

    public static Audit of(
            String incident, EventLog log, CheckpointStore checkpoints, Keyring keys, Progress progress) {
        // In this order, so that a checkpoint which is signed meanwhile is never taken for one past the log's end.
        long signed = checkpoints
                .last(incident, Long.MAX_VALUE)
                .map(Checkpoint::position)
                .orElse(0L);
        long end = log.lastPosition(incident);
        Witnesses witnesses = new Witnesses(keys::trusts);
        ChainCheck chain = new ChainCheck(
                incident, checkpoints.scan(incident, Math.max(signed, end)).iterator(), witnesses);
        Optional<Refusal> flaw = Optional.empty();
        try {
            for (byte[] line : log.scanLines(incident, 0, end)) {
                progress.at(Progress.Stage.CHECKING, chain.accept(line).position(), end);
            }
            chain.finish(end);
        } catch (Refused flawed) {
            flaw = Optional.of(flawed.refusal());
        }
        return new Audit(chain.position(), chain.hash(), witnesses.tally(), flaw, witnesses.strangers());
    }

    /** Empty if the record is whole. */
    public List<Refusal> findings() {
        return Stream.concat(strangers.stream(), flaw.stream()).toList();
    }
}
