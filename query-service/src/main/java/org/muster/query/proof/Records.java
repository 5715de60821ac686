package org.muster.query.proof;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Permission;
import org.muster.domain.incident.IncidentEvent.IncidentClosed;
import org.muster.domain.incident.IncidentEvent.IncidentImported;
import org.muster.domain.incident.IncidentEvent.IncidentReopened;
import org.muster.domain.log.Actor;
import org.muster.domain.log.Event;
import org.muster.domain.log.Stamp;
import org.muster.query.reading.Gate;
import org.muster.storage.keys.Keyring;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.Head;
import org.muster.storage.log.Scope;
import org.muster.storage.log.Streams;
import org.muster.storage.proof.Checkpoint;
import org.muster.storage.proof.CheckpointStore;

/** Reads an incident's proof. */
public final class Records {
    /**
     * Where the log ends, and who signs it.
     *
     * @param key the server key's fingerprint
     * @param closure null while the incident is open
     */
    public record RecordView(
            long position,
            String hash,
            String key,
            String publicKey,
            @Nullable Closure closure) {}

    /** The closing or import that made the incident read-only. {@code key} is that of an imported archive. */
    public record Closure(long position, Instant time, Actor by, String note, String key) {}

    /** A checkpoint as it was signed, with its key's fingerprint, and whether the operator knows that key. */
    public record CheckpointView(@JsonUnwrapped Checkpoint checkpoint, String fingerprint, boolean trusted) {}

    /** Newest first. */
    public record CheckpointPage(List<CheckpointView> checkpoints, boolean more) {}

    private final Gate gate;
    private final EventLog log;
    private final CheckpointStore checkpoints;
    private final Keyring keys;

    public Records(Gate gate, EventLog log, CheckpointStore checkpoints, Keyring keys) {
        this.gate = gate;
        this.log = log;
        this.checkpoints = checkpoints;
        this.keys = keys;
    }

    public RecordView record(Caller caller, String incident) {
        gate.admit(caller, incident, Permission.READ);
        Head head = log.head(incident);
        return new RecordView(
                head.position(),
                head.hash(),
                keys.fingerprint(),
                keys.own().signer().pem(),
                closure(incident, head.position()));
    }

    /** A page ends with all the checkpoints of its last position, so the next can begin before that. */
    public CheckpointPage checkpoints(Caller caller, String incident, long before, int limit) {
        gate.admit(caller, incident, Permission.READ);
        List<Checkpoint> page =
                new ArrayList<>(checkpoints.readBack(incident, before - 1, Math.min(limit, CheckpointStore.PAGE)));
        if (page.isEmpty()) {
            return new CheckpointPage(List.of(), false);
        }
        long last = page.get(page.size() - 1).position();
        checkpoints.read(incident, last, "", CheckpointStore.PAGE).stream()
                .filter(each -> each.position() == last)
                .forEach(page::add);
        return new CheckpointPage(
                page.stream()
                        .distinct()
                        .sorted(Comparator.comparingLong(Checkpoint::position)
                                .thenComparing(Checkpoint::time)
                                .reversed())
                        .map(this::view)
                        .toList(),
                checkpoints.last(incident, last - 1).isPresent());
    }

    private CheckpointView view(Checkpoint checkpoint) {
        String fingerprint = checkpoint.signer().fingerprint();
        return new CheckpointView(checkpoint, fingerprint, keys.trusts(fingerprint));
    }

    private @Nullable Closure closure(String incident, long upTo) {
        Closure closure = null;
        for (Entry entry : log.scan(Scope.stream(incident, Streams.INCIDENT), 0, upTo)) {
            Stamp stamp = entry.recorded().stamp();
            Event event = entry.recorded().event();
            if (event instanceof IncidentClosed closed) {
                closure = new Closure(stamp.position(), stamp.time(), stamp.actor(), closed.note(), "");
            } else if (event instanceof IncidentImported imported) {
                closure = new Closure(stamp.position(), stamp.time(), stamp.actor(), "", imported.key());
            } else if (event instanceof IncidentReopened) {
                closure = null;
            }
        }
        return closure;
    }
}
