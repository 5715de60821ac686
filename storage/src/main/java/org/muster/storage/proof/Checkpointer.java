package org.muster.storage.proof;

import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.muster.domain.incident.IncidentEvent.IncidentClosed;
import org.muster.domain.list.StandingEvent.RevisionIssued;
import org.muster.domain.log.Event;
import org.muster.domain.refusal.Refused;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Has the notary sign each approval and closing at once, and all other changes at intervals. It works behind the
 * writers, so no command waits for a signature. Every node runs one, and the store keeps one of each checkpoint.
 */
public final class Checkpointer implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Checkpointer.class);
    private static final int SECONDS_TO_FINISH = 10;

    private record Due(String incident, long position, Occasion occasion) {}

    private final Notary notary;
    private final Queue<Due> due = new ConcurrentLinkedQueue<>();
    private final Set<String> changed = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "muster-checkpoints"));

    public Checkpointer(Notary notary, EventLog log, Duration interval) {
        this.notary = notary;
        log.listen(entries -> entries.forEach(this::note));
        // The last run may have been killed before it signed, or may be of a release that did not sign.
        changed.addAll(log.incidents());
        Future<?> unused = thread.scheduleWithFixedDelay(
                () -> attempt(this::signChanges), interval.toMillis(), interval.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Returns once every approval and closing that this node has heard of has its checkpoint. */
    public synchronized void catchUp() {
        for (Due first = due.peek(); first != null; first = due.peek()) {
            Due next = first;
            unlessBroken(next.incident(), () -> notary.signAt(next.incident(), next.position(), next.occasion()));
            due.remove();
        }
    }

    @Override
    public void close() {
        thread.execute(() -> attempt(this::signChanges));
        thread.shutdown();
        try {
            thread.awaitTermination(SECONDS_TO_FINISH, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void note(Entry entry) {
        changed.add(entry.incident());
        Event event = entry.recorded().event();
        if (event instanceof RevisionIssued || event instanceof IncidentClosed) {
            due.add(new Due(
                    entry.incident(),
                    entry.position(),
                    event instanceof IncidentClosed ? Occasion.CLOSING : Occasion.APPROVAL));
            try {
                thread.execute(() -> attempt(this::catchUp));
            } catch (RejectedExecutionException stopping) {
                // The next start signs the log's end.
            }
        }
    }

    private void signChanges() {
        catchUp();
        for (String incident : List.copyOf(changed)) {
            changed.remove(incident);
            try {
                unlessBroken(incident, () -> notary.signChanges(incident));
            } catch (RuntimeException later) {
                changed.add(incident);
                throw later;
            }
        }
    }

    private static void unlessBroken(String incident, Runnable signing) {
        try {
            signing.run();
        } catch (Refused flaw) {
            LOG.warn("The log of {} is broken, so no checkpoint was signed. {}", incident, flaw.getMessage());
        }
    }

    /** What fails stays due, and is tried again at the next interval. */
    private static void attempt(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException e) {
            LOG.warn("A checkpoint could not be signed yet: {}", e.getMessage());
        }
    }
}
