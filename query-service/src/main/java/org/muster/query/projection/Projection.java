package org.muster.query.projection;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.domain.log.Recorded;
import org.muster.domain.period.Period;
import org.muster.domain.radio.RadioEvent;
import org.muster.domain.radio.RadioPlan;
import org.muster.domain.roster.Roster;
import org.muster.domain.roster.RosterEvent;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.Scope;
import org.muster.storage.log.Streams;

/** One view's definition: the events that it follows, and the domain's own evolve that folds them. */
record Projection<S>(String name, Scope scope, Class<S> type, Evolve<S> evolve) {
    @FunctionalInterface
    interface Evolve<S> {
        S apply(@Nullable S before, Recorded recorded);
    }

    /** What tells one view from another. */
    record Key(String incident, String name) {}

    static Projection<Outline> outline(String incident) {
        return new Projection<>("outline", Scope.outline(incident), Outline.class, Outline::evolve);
    }

    static Projection<Submissions> submissions(String incident) {
        return new Projection<>("submissions", Scope.all(incident), Submissions.class, Submissions::evolve);
    }

    static Projection<Roster> roster(String incident) {
        return ofStream(
                incident,
                Streams.ROSTER,
                Roster.class,
                (before, recorded) -> requireNonNullElse(before, Roster.EMPTY).evolve((RosterEvent) recorded.event()));
    }

    static Projection<RadioPlan> radioPlan(String incident) {
        return ofStream(
                incident,
                Streams.RADIO,
                RadioPlan.class,
                (before, recorded) ->
                        requireNonNullElse(before, RadioPlan.EMPTY).evolve((RadioEvent) recorded.event()));
    }

    static Projection<Period> period(String incident, String period) {
        return ofStream(incident, Streams.period(period), Period.class, Period::evolve);
    }

    static Projection<PeriodIndex> index(String incident, String period) {
        return new Projection<>(
                "index/" + period,
                Scope.stream(incident, Streams.period(period)),
                PeriodIndex.class,
                PeriodIndex::evolve);
    }

    /** Those that an event may change. */
    static Stream<Projection<?>> concerning(Entry entry) {
        String incident = entry.incident();
        String period = entry.recorded().subject().period();
        Stream<Projection<?>> ofStream = period == null
                ? Stream.of(roster(incident), radioPlan(incident))
                : Stream.of(period(incident, period), index(incident, period));
        return Stream.concat(Stream.<Projection<?>>of(submissions(incident), outline(incident)), ofStream)
                .filter(projection -> projection.scope.includes(entry));
    }

    Key key() {
        return new Key(incident(), name);
    }

    String incident() {
        return scope.incident();
    }

    /** The view moved on to a position. An event that cannot be folded fails the read; it is never skipped. */
    Projected<S> advance(Projected<S> from, long position, EventLog log) {
        if (from.position() >= position) {
            return from;
        }
        S state = from.state().orElse(null);
        for (Entry entry : log.scan(scope, from.position(), position)) {
            state = evolve.apply(state, entry.recorded());
        }
        return new Projected<>(position, Optional.ofNullable(state));
    }

    /** The view moved on over as many of its incident's entries as follow it with no gap. */
    Projected<S> absorb(Projected<S> from, List<Entry> entries) {
        long position = from.position();
        S state = from.state().orElse(null);
        for (Entry entry : entries) {
            if (entry.position() == position + 1) {
                state = scope.includes(entry) ? evolve.apply(state, entry.recorded()) : state;
                position++;
            }
        }
        return new Projected<>(position, Optional.ofNullable(state));
    }

    private static <S> Projection<S> ofStream(String incident, String stream, Class<S> type, Evolve<S> evolve) {
        return new Projection<>(stream, Scope.stream(incident, stream), type, evolve);
    }
}
