package org.muster.query.projection;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.muster.domain.log.Subject;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.Streams;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Saves the views that have changed, in batches, so that a restart has little to fold. */
public final class ViewSaver implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ViewSaver.class);
    private static final int SECONDS_BETWEEN_SAVES = 5;

    private final Projections projections;
    private final Map<Projection.Key, Projection<?>> changed = new ConcurrentHashMap<>();
    private final Map<Projection.Key, Long> unsavedSince = new ConcurrentHashMap<>();
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "muster-views"));
    private final Future<?> saving;

    public ViewSaver(Projections projections, EventLog log) {
        this.projections = projections;
        log.listen(entries -> entries.forEach(this::note));
        this.saving = timer.scheduleWithFixedDelay(
                this::save, SECONDS_BETWEEN_SAVES, SECONDS_BETWEEN_SAVES, TimeUnit.SECONDS);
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
        saving.cancel(false);
        timer.shutdown();
        save();
    }

    private void note(Entry entry) {
        Subject subject = entry.recorded().subject();
        note(Projection.submissions(entry.incident()));
        if (subject.list() == null) {
            note(Projection.outline(entry.incident()));
        }
        if (subject.period() != null) {
            note(Projection.period(entry.incident(), subject.period()));
            note(Projection.index(entry.incident(), subject.period()));
        } else if (entry.stream().equals(Streams.ROSTER)) {
            note(Projection.roster(entry.incident()));
        } else if (entry.stream().equals(Streams.RADIO)) {
            note(Projection.radioPlan(entry.incident()));
        }
    }

    private void note(Projection<?> projection) {
        unsavedSince.putIfAbsent(projection.key(), System.nanoTime());
        changed.putIfAbsent(projection.key(), projection);
    }

    private synchronized void save() {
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
