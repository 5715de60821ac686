package org.muster.query.history;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.muster.query.projection.Projections;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.Scope;

/**
 * A whole incident's history, in either direction. It replays only those lists that, by their index, could hold the next
 * entry wanted. The caller has authorised the reader.
 */
public final class Chronicle {
    /** About two large periods, so that stepping and paging through one replays it once. */
    private static final int STEPS_KEPT = 8_000;

    private static final int PAGE = 100;

    private record Replayed(Scope list, long upTo, boolean bursts) {}

    private final EventLog log;
    private final Projections projections;
    private final LoadingCache<Replayed, List<Step>> replayed;

    public Chronicle(EventLog log, Projections projections) {
        this.log = log;
        this.projections = projections;
        this.replayed = Caffeine.newBuilder()
                .softValues()
                .maximumWeight(STEPS_KEPT)
                .<Replayed, List<Step>>weigher((list, steps) -> steps.size())
                .expireAfterAccess(Duration.ofMinutes(5))
                .build(key -> Bursts.of(log.scan(key.list(), 0, key.upTo()), key.bursts()));
    }

    /** The entries as the log had them when it ended at {@code horizon}. They are read as they are taken. */
    public Iterator<Deed> read(String incident, Criteria criteria, boolean newestFirst, long horizon) {
        Staffing staffing = new Staffing(log, incident);
        List<Merge.Strand> strands = new ArrayList<>();
        String period = criteria.period();
        for (String id : period == null ? projections.periods(incident).keySet() : Set.of(period)) {
            projections.index(incident, id).lists().forEach((list, index) -> {
                if (criteria.mayFindIn(list, index, staffing)) {
                    Replayed key = new Replayed(
                            Scope.list(incident, id, list), Math.min(index.last(), horizon), criteria.bursts());
                    strands.add(new Merge.Strand(
                            newestFirst ? index.last() : index.first(),
                            () -> stepsOf(key, newestFirst)
                                    .filter(step -> criteria.finds(step, staffing))
                                    .iterator()));
                }
            });
        }
        if (criteria.list() == null) {
            strands.add(new Merge.Strand(
                    newestFirst ? horizon : 0,
                    () -> outline(incident, criteria, newestFirst, horizon)
                            .filter(step -> criteria.finds(step, staffing))
                            .iterator()));
        }
        Narrator narrator = new Narrator(log, projections, incident, staffing);
        return StreamSupport.stream(
                        Spliterators.spliteratorUnknownSize(new Merge(strands, newestFirst), Spliterator.ORDERED),
                        false)
                .map(narrator::tell)
                .iterator();
    }

    private Stream<Step> stepsOf(Replayed list, boolean newestFirst) {
        List<Step> steps = replayed.get(list);
        return newestFirst
                ? IntStream.rangeClosed(1, steps.size()).mapToObj(i -> steps.get(steps.size() - i))
                : steps.stream();
    }

    /** The events that belong to no list. */
    private Stream<Step> outline(String incident, Criteria criteria, boolean newestFirst, long horizon) {
        String period = criteria.period();
        Stream<Entry> events = period == null
                ? between(
                        Scope.outline(incident),
                        criteria.after(),
                        Math.min(criteria.before() - 1, horizon),
                        newestFirst)
                : projections.index(incident, period).own().stream()
                        .filter(position -> position <= horizon)
                        .sorted(newestFirst ? Comparator.reverseOrder() : Comparator.<Long>naturalOrder())
                        .map(position -> log.entryAt(incident, position));
        return events.map(entry -> new Step(entry.recorded(), entry.recorded(), 1, null, null));
    }

    private Stream<Entry> between(Scope scope, long after, long upTo, boolean newestFirst) {
        if (!newestFirst) {
            return StreamSupport.stream(log.scan(scope, after, upTo).spliterator(), false);
        }
        return Stream.iterate(
                        log.readBack(scope, upTo + 1, PAGE),
                        page -> !page.isEmpty() && page.get(0).position() > after,
                        page -> log.readBack(scope, page.get(page.size() - 1).position(), PAGE))
                .flatMap(List::stream);
    }
}
