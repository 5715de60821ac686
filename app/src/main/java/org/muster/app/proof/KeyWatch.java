package org.muster.app.proof;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.muster.storage.Storage;
import org.muster.storage.keys.Keyring;
import org.muster.storage.log.EventLog;
import org.muster.storage.proof.Checkpoint;
import org.muster.storage.proof.CheckpointStore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Warns the operator of a key that was lost or not shared, before an auditor's check finds it. */
@Component
final class KeyWatch {
    private static final Logger LOG = LoggerFactory.getLogger(KeyWatch.class);
    private static final String SUBJECT = "key";

    private final Keyring keys;
    private final Set<String> told = ConcurrentHashMap.newKeySet();

    KeyWatch(Storage storage, EventLog log, Keyring keys) {
        this.keys = keys;
        log.incidents().forEach(incident -> compareWithLastCheckpoint(storage.checkpoints(), incident));
        storage.noticeboard().listen((subject, fingerprints) -> {
            if (subject.equals(SUBJECT)) {
                fingerprints.forEach(this::compareWithNode);
            }
        });
        storage.noticeboard().post(SUBJECT, keys.fingerprint());
    }

    private void compareWithLastCheckpoint(CheckpointStore checkpoints, String incident) {
        long imported =
                checkpoints.lastImport(incident).map(Checkpoint::position).orElse(0L);
        checkpoints
                .last(incident, Long.MAX_VALUE)
                .filter(last -> last.position() > imported)
                .map(last -> last.signer().fingerprint())
                .filter(other -> !keys.trusts(other) && told.add(other))
                .ifPresent(other -> LOG.warn(
                        "{} was last signed by another key, {}. Give that key as --key-file or, if it was yours and is lost, its fingerprint as --trusted-keys.",
                        incident,
                        other));
    }

    private void compareWithNode(String other) {
        if (!other.equals(keys.fingerprint()) && told.add("node " + other)) {
            LOG.warn("Another node signs with another key, {}. Give every node the same --key-file.", other);
        }
    }
}
