package org.muster.query.projection;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.muster.domain.period.Period;
import org.muster.domain.period.Timetable;
import org.muster.domain.radio.RadioPlan;
import org.muster.domain.roster.Roster;
import org.muster.domain.sources.Lazy;
import org.muster.domain.sources.Sources;

/** A moment's sources, read from the views only if a check asks for them. */
final class ViewedSources implements Sources {
    /** Reads a view that spans the incident, as of the moment. */
    interface Views {
        <S> Projected<S> read(Projection<S> projection);
    }

    private final Outline outline;
    private final Function<String, Projected<Period>> periods;
    private final Supplier<Roster> roster;
    private final Supplier<RadioPlan> radioPlan;

    ViewedSources(String incident, Outline outline, Views views, Function<String, Projected<Period>> periods) {
        this.outline = outline;
        this.periods = periods;
        this.roster =
                new Lazy<>(() -> views.read(Projection.roster(incident)).state().orElse(Roster.EMPTY));
        this.radioPlan = new Lazy<>(
                () -> views.read(Projection.radioPlan(incident)).state().orElse(RadioPlan.EMPTY));
    }

    @Override
    public Roster roster() {
        return roster.get();
    }

    @Override
    public RadioPlan radioPlan() {
        return radioPlan.get();
    }

    @Override
    public Timetable timetable() {
        return outline.timetable();
    }

    @Override
    public Optional<Period> findPeriod(String period) {
        return periods.apply(period).state();
    }
}
