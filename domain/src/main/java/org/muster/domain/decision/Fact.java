package org.muster.domain.decision;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.domain.log.Event;
import org.muster.domain.log.Recorded;
import org.muster.domain.log.Stamp;
import org.muster.domain.log.Subject;
import org.muster.domain.period.Period;

/** An event that has been decided for one list or, with no list, for its period. */
public record Fact(@Nullable String list, Event event) {
    public static List<Fact> about(String list, List<? extends Event> events) {
        return events.stream().map(event -> new Fact(list, event)).toList();
    }

    /** The period as it would stand once these were recorded. */
    public static Period foreseen(Period period, List<Fact> facts, Stamp stamp) {
        Period after = period;
        for (Fact fact : facts) {
            after = Period.evolve(after, new Recorded(stamp, fact.subjectIn(after.id(), after), fact.event()));
        }
        return after;
    }

    /** What the event is about, as the next event of a period that is null before its first. */
    public Subject subjectIn(String period, @Nullable Period state) {
        return list == null
                ? Subject.ofPeriod(period)
                : new Subject(period, list, requireNonNull(state).versionOf(list) + 1);
    }
}
