package org.muster.query.projection;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import org.muster.domain.list.StandingEvent.AssignmentListSubmitted;
import org.muster.domain.log.Recorded;
import org.muster.domain.period.Period;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;

/** Folds all of an incident's views from the log and saves them. Each event is read once, and periods run side by side. */
final class Refold {
    /** Enough to fold and pack a large period, with room for the collector. */
    private static final long HEAP_PER_THREAD = 96L << 20;

    private final EventLog log;
    private final SavedViews saved;
    private final String incident;
    private final long head;

    Refold(EventLog log, SavedViews saved, String incident) {
        this.log = log;
        this.saved = saved;
        this.incident = incident;
        this.head = log.lastPosition(incident);
    }

    /** Returns the position reached. */
    long run(Consumer<Projected<Period>> alongside) {
        Set<String> periods = save(Projection.outline(incident))
                .state()
                .map(outline -> outline.periods().keySet())
                .orElse(Set.of());
        save(Projection.roster(incident));
        save(Projection.radioPlan(incident));

        List<Recorded> submitted = sideBySide(periods, period -> savePeriod(period, alongside));
        submitted.sort(Comparator.comparingLong(Recorded::position));
        Submissions submissions = Submissions.NONE;
        for (Recorded recorded : submitted) {
            submissions = Submissions.evolve(submissions, recorded);
        }
        saved.save(Projection.submissions(incident), atHead(submissions));
        return head;
    }

    private <S> Projected<S> save(Projection<S> projection) {
        Projected<S> view = projection.advance(Projected.nothing(), head, log);
        saved.save(projection, view);
        return view;
    }

    /** Returns the submissions that nothing has answered. */
    private List<Recorded> savePeriod(String id, Consumer<Projected<Period>> alongside) {
        Projection<Period> projection = Projection.period(incident, id);
        Period period = null;
        PeriodIndex index = null;
        Map<String, Recorded> lastTurns = new HashMap<>();
        for (Entry entry : log.scan(projection.scope(), 0, head)) {
            Recorded recorded = entry.recorded();
            period = Period.evolve(period, recorded);
            index = PeriodIndex.evolve(index, recorded);
            if (Submissions.turnsOn(recorded.event())) {
                lastTurns.put(requireNonNull(recorded.subject().list()), recorded);
            }
        }
        Projected<Period> view = atHead(requireNonNull(period));
        saved.save(projection, view);
        saved.save(Projection.index(incident, id), atHead(requireNonNull(index)));
        saved.save(incident, Mannings.nameOf(id), atHead(Manning.of(period)));
        alongside.accept(view);
        return lastTurns.values().stream()
                .filter(turn -> turn.event() instanceof AssignmentListSubmitted)
                .toList();
    }

    private <S> Projected<S> atHead(S state) {
        return new Projected<>(head, Optional.of(state));
    }

    private static List<Recorded> sideBySide(Set<String> periods, Function<String, List<Recorded>> work) {
        Runtime runtime = Runtime.getRuntime();
        // More would starve the JVM's compiler, and so run slow code for longer.
        long fitting = Math.min(runtime.availableProcessors(), runtime.maxMemory() / HEAP_PER_THREAD);
        ExecutorService threads = Executors.newFixedThreadPool((int) Math.max(1, fitting));
        try {
            List<CompletableFuture<List<Recorded>>> started = periods.stream()
                    .map(period -> CompletableFuture.supplyAsync(() -> work.apply(period), threads))
                    .toList();
            List<Recorded> all = new ArrayList<>();
            started.forEach(each -> all.addAll(each.join()));
            return all;
        } catch (CompletionException failed) {
            throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
        } finally {
            threads.shutdownNow();
        }
    }
}
