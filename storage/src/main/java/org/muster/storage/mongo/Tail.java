package org.muster.storage.mongo;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.bson.Document;
import org.muster.storage.log.Entry;
import org.muster.storage.log.Scope;

/**
 * Tells this node's listeners of every event. It keeps how far they have heard of each incident without a gap, and
 * reads on from there, so a lost notice only delays an event until the next notice or sweep.
 */
final class Tail implements Changes.Watcher {
    private static final int PAGE = 500;

    private final MongoLog log;
    private final Changes changes;
    private final List<Consumer<List<Entry>>> listeners = new CopyOnWriteArrayList<>();
    private final Map<String, Long> heardUpTo = new ConcurrentHashMap<>();

    Tail(MongoLog log, Changes changes) {
        this.log = log;
        this.changes = changes;
    }

    synchronized void listen(Consumer<List<Entry>> listener) {
        if (listeners.isEmpty()) {
            log.lastPositions().forEach((incident, last) -> heardUpTo.merge(incident, last, Math::max));
            listeners.add(listener);
            changes.watch(Schema.COMMITS, this);
        } else {
            listeners.add(listener);
        }
    }

    void appended(List<Entry> entries) {
        listeners.forEach(listener -> listener.accept(entries));
        long first = entries.get(0).position();
        long last = entries.get(entries.size() - 1).position();
        heardUpTo.compute(entries.get(0).incident(), (incident, known) -> {
            long heard = known == null ? 0 : known;
            return first <= heard + 1 ? Math.max(heard, last) : heard;
        });
    }

    @Override
    public void changed(Document commit) {
        if (commit.containsKey("last")) {
            readOn(commit.getString("incident"), commit.getLong("last"));
        }
    }

    @Override
    public void sweep() {
        log.lastPositions().forEach(this::readOn);
    }

    private void readOn(String incident, long upTo) {
        List<Entry> page;
        do {
            page = log.read(Scope.all(incident), heardUpTo.getOrDefault(incident, 0L), upTo, PAGE);
            if (!page.isEmpty()) {
                appended(page);
            }
        } while (page.size() == PAGE);
    }
}
