package org.muster.query.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Permission;
import org.muster.domain.period.Period;
import org.muster.domain.period.Schedule;
import org.muster.domain.radio.RadioPlan;
import org.muster.domain.refusal.Reason;
import org.muster.domain.roster.Roster;
import org.muster.query.projection.Projected;
import org.muster.query.projection.Projections;
import org.muster.query.reading.Gate;
import org.muster.storage.log.EventLog;
import org.muster.storage.views.ViewStore;

/** Searches an incident, a page at a time. */
public final class Search {
    private static final int MOST_HITS = 500;
    private static final int PERIODS_PER_PAGE = 15;
    /** Making an index is the slow part. A page ends early rather than keep what it has found from the reader. */
    private static final int INDEXES_MADE_PER_PAGE = 4;

    private final Gate gate;
    private final Projections projections;
    private final EventLog log;
    private final Indexes indexes;

    /**
     * What to look for.
     *
     * @param from the period at which to go on, or null to begin
     * @param only whether to search that period alone
     * @param limit the most hits to give for the roster, and for each period
     */
    public record Asked(String words, @Nullable String from, boolean only, int limit) {}

    public Search(Gate gate, Projections projections, EventLog log, ViewStore store) {
        this.gate = gate;
        this.projections = projections;
        this.log = log;
        this.indexes = new Indexes(log, projections, store);
    }

    public Results of(Caller caller, String incident, Asked asked) {
        gate.admit(caller, incident, Permission.READ);
        Words words = new Words(asked.words());
        int limit = Math.min(asked.limit(), MOST_HITS);
        long head = log.lastPosition(incident);
        Deque<String> ahead = periods(incident, asked);
        List<Results.InPeriod> periods = new ArrayList<>();
        int made = 0;
        while (!ahead.isEmpty() && periods.size() < PERIODS_PER_PAGE && made < INDEXES_MADE_PER_PAGE) {
            String period = ahead.remove();
            Optional<TextIndex> ready = indexes.current(incident, period, head);
            made += ready.isEmpty() ? 1 : 0;
            Found found = ready.orElseGet(() -> indexes.make(incident, period)).find(words, limit);
            if (found.total() > 0) {
                periods.add(new Results.InPeriod(period, found));
            }
        }
        boolean first = asked.from() == null;
        return new Results(
                first ? Found.among(roster(incident), words, limit) : Found.NOTHING,
                first ? Found.among(channels(incident), words, limit) : Found.NOTHING,
                periods,
                ahead.peek());
    }

    /** Indexes a period that is at hand, so that no search has to. */
    public void prepare(String incident, Projected<Period> period) {
        indexes.prepare(incident, period);
    }

    private Deque<String> periods(String incident, Asked asked) {
        Map<String, Schedule> all =
                projections.outline(incident).state().orElseThrow().periods();
        String from = asked.from();
        if (from != null && !all.containsKey(from)) {
            throw Reason.NO_SUCH_PERIOD.refuse(from);
        }
        return all.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(
                        Comparator.comparing(Schedule::from).reversed()))
                .map(Map.Entry::getKey)
                .dropWhile(period -> from != null && !period.equals(from))
                .limit(asked.only() ? 1 : all.size())
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    private List<Passage> roster(String incident) {
        return Passages.of(
                "roster",
                projections
                        .roster(incident)
                        .state()
                        .orElse(Roster.EMPTY)
                        .entries()
                        .values(),
                Roster.COLUMNS);
    }

    private List<Passage> channels(String incident) {
        return Passages.of(
                "channels",
                projections.radioPlan(incident).state().orElse(RadioPlan.EMPTY).channels(),
                RadioPlan.COLUMNS);
    }
}
