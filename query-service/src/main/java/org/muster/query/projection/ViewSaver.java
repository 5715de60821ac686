package org.muster.query.projection;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps up the views that change, and saves them in batches, so that a read or a restart has little to fold. */
public final class ViewSaver implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ViewSaver.class);
    private static final int SECONDS_BETWEEN_SAVES = 5;
    private static final int MILLIS_BETWEEN_FOLDS = 200;

    /** Any more are read back from the log. */
    private static final int EVENTS_AT_HAND = 10_000;

    private final Projections projections;
    private final Map<Projection.Key, Projection<?>> changed = new ConcurrentHashMap<>();
    private final Map<Projection.Key, Long> unsavedSince = new ConcurrentHashMap<>();
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "muster-views"));
    private final BlockingQueue<Entry> atHand = new ArrayBlockingQueue<>(EVENTS_AT_HAND);

    @SuppressWarnings("FutureReturnValueIgnored") // Both tasks log their own failures, and end with the timer.
    public ViewSaver(Projections projections, EventLog log) {
        this.projections = projections;
        log.listen(entries -> entries.forEach(this::note));
        timer.scheduleWithFixedDelay(this::fold, 0, MILLIS_BETWEEN_FOLDS, TimeUnit.MILLISECONDS);
        timer.scheduleWithFixedDelay(this::save, SECONDS_BETWEEN_SAVES, SECONDS_BETWEEN_SAVES, TimeUnit.SECONDS);
    }

    /** How long the oldest change that is in no saved view has waited. */
    public Duration lag() {
        long now = System.nanoTime();
        return Duration.ofNanos(unsavedSince.values().stream()
                .mapToLong(since -> Math.max(0, now - since))
                .max()
                .orElse(0));
    }

    @Override
    public void close() {
        timer.shutdown();
        save();
    }

    private void note(Entry entry) {
        Projection.concerning(entry).forEach(this::note);
        boolean unused = atHand.offer(entry);
    }

    private void fold() {
        List<Entry> entries = new ArrayList<>();
        atHand.drainTo(entries);
        Map<String, List<Entry>> byIncident = entries.stream().collect(Collectors.groupingBy(Entry::incident));
        try {
            for (Projection<?> projection : changed.values()) {
                projections.absorb(projection, byIncident.getOrDefault(projection.incident(), List.of()));
            }
        } catch (RuntimeException e) {
            LOG.debug("The next read or save of this view meets the same event, and reports it", e);
        }
    }

    private void note(Projection<?> projection) {
        unsavedSince.putIfAbsent(projection.key(), System.nanoTime());
        changed.putIfAbsent(projection.key(), projection);
    }

    private synchronized void save() {
        fold();
        for (Projection<?> projection : List.copyOf(changed.values())) {
            long began = System.nanoTime();
            changed.remove(projection.key());
            try {
                projections.save(projection);
                unsavedSince.compute(projection.key(), (key, since) -> changed.containsKey(key) ? began : null);
            } catch (RuntimeException e) {
                LOG.warn(
                        "The view {} of {} could not be saved: {}",
                        projection.name(),
                        projection.incident(),
                        e.toString());
                note(projection);
            }
        }
    }
}
