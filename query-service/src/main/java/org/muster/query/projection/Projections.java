package org.muster.query.projection;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.muster.domain.checks.Checks;
import org.muster.domain.checks.RunningChecks;
import org.muster.domain.incident.Incident;
import org.muster.domain.period.Period;
import org.muster.domain.period.Schedule;
import org.muster.domain.radio.RadioPlan;
import org.muster.domain.refusal.Reason;
import org.muster.domain.roster.Roster;
import org.muster.domain.sources.Sources;
import org.muster.domain.table.Table;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;
import org.muster.storage.views.ViewStore;

/**
 * The current views. A read first folds in whatever the log has gained, so it reflects every acknowledged command, and
 * a saved view only ever spares work: a stale or missing one changes no answer. Nor does one in memory, so the
 * collector may take those when the heap runs short.
 */
public final class Projections {
    /** Views in memory are weighed in rows, each about a kilobyte with its revision. */
    private static final long ROWS_KEPT = 60_000;

    /** Checks hold on to their periods, and to an index that is half as large again. */
    private static final long ROWS_KEPT_CHECKED = 30_000;

    private static final int ROWS_PER_VIEW = 100;

    private final EventLog log;
    private final SavedViews saved;
    private final Mannings mannings;
    private final Waypoints waypoints;
    private final Cache<Projection.Key, Projected<?>> inMemory = Caffeine.newBuilder()
            .softValues()
            .maximumWeight(ROWS_KEPT)
            .<Projection.Key, Projected<?>>weigher((key, view) -> ROWS_PER_VIEW + rowsIn(view))
            .build();
    private final Cache<Projection.Key, RunningChecks> checked = Caffeine.newBuilder()
            .softValues()
            .maximumWeight(ROWS_KEPT_CHECKED)
            .<Projection.Key, RunningChecks>weigher((key, checks) -> ROWS_PER_VIEW
                    + checks.periods().mapToInt(Projections::rowsIn).sum())
            .expireAfterAccess(Duration.ofMinutes(10))
            .build();

    public Projections(EventLog log, ViewStore store) {
        this.log = log;
        this.saved = new SavedViews(store);
        this.mannings = new Mannings(saved);
        this.waypoints = new Waypoints(log);
    }

    public Projected<Outline> outline(String incident) {
        return current(Projection.outline(incident));
    }

    public Projected<Submissions> submissions(String incident) {
        return current(Projection.submissions(incident));
    }

    public Projected<Roster> roster(String incident) {
        return current(Projection.roster(incident));
    }

    public Projected<RadioPlan> radioPlan(String incident) {
        return current(Projection.radioPlan(incident));
    }

    public Projected<Period> period(String incident, String period) {
        return current(Projection.period(incident, period));
    }

    /** Every period's schedule, in the order in which they were opened. */
    public Map<String, Schedule> periods(String incident) {
        return outline(incident).state().map(Outline::periods).orElse(Map.of());
    }

    public PeriodIndex index(String incident, String period) {
        return current(Projection.index(incident, period))
                .state()
                .orElseThrow(() -> Reason.NO_SUCH_PERIOD.refuse(period));
    }

    public Manning manning(String incident, String period) {
        return mannings.of(incident, period, index(incident, period).last(), () -> period(incident, period));
    }

    /** Folds each of an incident's views from the log, and saves it. Returns the position reached. */
    public long saveAll(String incident) {
        return saveAll(incident, period -> {});
    }

    /** The same, showing each period to one who keeps views of their own. It is called from several threads. */
    public long saveAll(String incident, Consumer<Projected<Period>> alongside) {
        return new Refold(log, saved, incident).run(alongside);
    }

    boolean isInMemory(Projection<?> projection) {
        return inMemory.asMap().containsKey(projection.key());
    }

    /** A current period's checks, which take over what they can from the last that were asked for. */
    Checks checks(String incidentId, Incident incident, Period period, Sources sources) {
        Projection.Key key = Projection.period(incidentId, period.id()).key();
        RunningChecks running = new RunningChecks(incident, period, sources, checked.getIfPresent(key));
        checked.put(key, running);
        return running.checks();
    }

    /** Spares a view in memory the reading back of events that are at hand. */
    @SuppressWarnings("unchecked") // A key has one projection, and so one type of state.
    <S> void absorb(Projection<S> projection, List<Entry> entries) {
        inMemory.asMap()
                .computeIfPresent(projection.key(), (key, known) -> projection.absorb((Projected<S>) known, entries));
    }

    <S> void save(Projection<S> projection) {
        saved.save(projection, current(projection));
    }

    /** A view that spans the incident, as it stood. */
    <S> Projected<S> past(Projection<S> projection, long position) {
        return waypoints.at(projection, position);
    }

    @SuppressWarnings("unchecked") // A key has one projection, and so one type of state.
    <S> Projected<S> current(Projection<S> projection) {
        long head = log.lastPosition(projection.incident());
        if (head == 0) {
            return Projected.nothing();
        }
        return (Projected<S>) inMemory.asMap()
                .compute(
                        projection.key(),
                        (key, known) -> known == null
                                ? load(projection, head)
                                : projection.advance((Projected<S>) known, head, log));
    }

    /** The saver sees only what changes, so the index of a period that is over has to be saved by whoever builds it. */
    private <S> Projected<S> load(Projection<S> projection, long head) {
        Projected<S> found = saved.load(projection);
        Projected<S> view = projection.advance(found, head, log);
        if (found.state().isEmpty() && projection.type() == PeriodIndex.class) {
            saved.offer(projection.incident(), projection.name(), view);
        }
        return view;
    }

    private static int rowsIn(Projected<?> view) {
        Object state = view.state().orElse(null);
        if (state instanceof Period period) {
            return rowsIn(period);
        }
        return state instanceof Roster roster ? roster.entries().size() / 4 : 0;
    }

    private static int rowsIn(Period period) {
        return period.lists().values().stream()
                .mapToInt(list -> 10 + list.content().rows(Table.RESOURCES).size())
                .sum();
    }
}
