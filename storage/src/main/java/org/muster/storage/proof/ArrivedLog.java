package org.muster.storage.proof;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.muster.domain.refusal.Reason;
import org.muster.storage.Storage;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.Scope;

/**
 * The log without any incident that is still being imported. An import signs the archive's last position first, and
 * ends with one event past it. Until that event is there the incident does not exist, so an import of any size is all
 * or nothing, and holds up no other writer.
 */
public final class ArrivedLog implements EventLog {
    private final EventLog log;
    private final CheckpointStore checkpoints;
    /** An import never begins on an incident that is there, so one that has been seen stays. */
    private final Set<String> arrived = ConcurrentHashMap.newKeySet();

    public ArrivedLog(Storage storage) {
        this.log = storage.log();
        this.checkpoints = storage.checkpoints();
    }

    @Override
    public void append(List<Entry> entries) {
        Entry first = entries.get(0);
        if (first.position() == 1 && checkpoints.lastImport(first.incident()).isPresent()) {
            throw Reason.ID_TAKEN.refuse(first.incident());
        }
        log.append(entries);
    }

    @Override
    public List<Entry> read(Scope scope, long after, long upTo, int limit) {
        return has(scope.incident()) ? log.read(scope, after, upTo, limit) : List.of();
    }

    @Override
    public List<Entry> readBack(Scope scope, long before, int limit) {
        return has(scope.incident()) ? log.readBack(scope, before, limit) : List.of();
    }

    @Override
    public List<byte[]> lines(String incident, long after, long upTo, int limit) {
        return has(incident) ? log.lines(incident, after, upTo, limit) : List.of();
    }

    @Override
    public Map<String, Entry> lastEventsOf(String incident, Collection<String> commandIds) {
        return has(incident) ? log.lastEventsOf(incident, commandIds) : Map.of();
    }

    @Override
    public long lastPosition(String incident) {
        return has(incident) ? log.lastPosition(incident) : 0;
    }

    @Override
    public long positionAt(String incident, Instant time) {
        return has(incident) ? log.positionAt(incident, time) : 0;
    }

    @Override
    public List<String> incidents() {
        return log.incidents().stream().filter(this::has).toList();
    }

    /** A listener must not wait for a read, so it hears of arriving events too. Whatever it then reads is empty. */
    @Override
    public void listen(Consumer<List<Entry>> listener) {
        log.listen(listener);
    }

    private boolean has(String incident) {
        if (arrived.contains(incident)) {
            return true;
        }
        long end = log.lastPosition(incident);
        if (end == 0
                || checkpoints
                        .lastImport(incident)
                        .filter(arrival -> arrival.position() >= end)
                        .isPresent()) {
            return false;
        }
        arrived.add(incident);
        return true;
    }
}
