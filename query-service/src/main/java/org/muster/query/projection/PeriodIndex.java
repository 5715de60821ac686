package org.muster.query.projection;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.Location;
import org.muster.domain.list.StandingEvent.RevisionIssued;
import org.muster.domain.log.Actor;
import org.muster.domain.log.Recorded;
import org.muster.domain.log.Stamp;
import org.muster.domain.period.ById;

/**
 * A period's table of contents in the log. It is a hundredth of the period's size, so a whole incident's fit in memory.
 *
 * @param own the positions of the events that belong to none of its lists
 * @param people everyone who has acted in it, under each name that they had
 */
public record PeriodIndex(List<Long> own, Map<String, ListIndex> lists, List<Actor> people, List<Approval> approvals) {
    private static final PeriodIndex EMPTY = new PeriodIndex(List.of(), Map.of(), List.of(), List.of());

    /** A revision's coming into force. */
    public record Approval(String list, long position, Instant time) {}

    static PeriodIndex evolve(@Nullable PeriodIndex before, Recorded recorded) {
        PeriodIndex known = before == null ? EMPTY : before;
        Stamp stamp = recorded.stamp();
        List<Actor> people = known.people.contains(stamp.actor()) ? known.people : plus(known.people, stamp.actor());
        String list = recorded.subject().list();
        if (list == null) {
            return new PeriodIndex(plus(known.own, stamp.position()), known.lists, people, known.approvals);
        }
        Map<String, ListIndex> lists =
                ById.of(known.lists).with(list, ListIndex.evolve(known.lists.get(list), recorded));
        List<Approval> approvals = recorded.event() instanceof RevisionIssued
                ? plus(known.approvals, new Approval(list, stamp.position(), stamp.time()))
                : known.approvals;
        return new PeriodIndex(known.own, lists, people, approvals);
    }

    /** A list's latest block 3. */
    public Optional<Location> locationOf(String list) {
        return Optional.ofNullable(lists.get(list)).map(ListIndex::location);
    }

    /** The position at which the period was opened. */
    public long first() {
        return own.get(0);
    }

    /** The position of its latest event. */
    public long last() {
        return lists.values().stream().mapToLong(ListIndex::last).reduce(own.get(own.size() - 1), Math::max);
    }

    private static <T> List<T> plus(List<T> items, T item) {
        return Stream.concat(items.stream(), Stream.of(item)).toList();
    }
}
