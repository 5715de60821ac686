package org.muster.domain.checks;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.domain.checks.Placements.Shift;
import org.muster.domain.incident.Incident;
import org.muster.domain.list.Heading;
import org.muster.domain.period.Period;
import org.muster.domain.period.Schedule;
import org.muster.domain.period.SharedFacts;
import org.muster.domain.radio.RadioPlan;
import org.muster.domain.roster.Roster;
import org.muster.domain.sources.Sources;

/**
 * The checks of a period that people are working in. They are the same as fresh {@link Checks}, but from one state to
 * the next only the lists that changed, and those that share a resource with them, are checked again.
 */
public final class RunningChecks {
    /** All that a check may read apart from lists. A change to any of it has every list checked again. */
    private record Grounds(
            Heading heading, SharedFacts facts, Roster roster, RadioPlan radioPlan, List<Overlap> overlaps) {}

    private record Overlap(String period, Schedule schedule) {}

    private final Grounds grounds;
    private final Placements beingDrafted;
    private final Placements inForce;
    private final List<Placements> overlaps;
    private final Checks checks;

    /** @param earlier those of any other state of the same period */
    public RunningChecks(Incident incident, Period period, Sources sources, @Nullable RunningChecks earlier) {
        List<Period> others = sources.overlapping(period.id());
        this.grounds = new Grounds(
                period.heading(incident),
                period.facts(),
                sources.roster(),
                sources.radioPlan(),
                others.stream()
                        .map(other -> new Overlap(other.id(), other.schedule()))
                        .toList());
        Map<String, Checks.Findings> stillTrue = Map.of();
        if (earlier == null || !earlier.grounds.overlaps().equals(grounds.overlaps())) {
            this.beingDrafted = Placements.beingDrafted(period);
            this.inForce = Placements.inForce(period);
            this.overlaps = others.stream().map(Placements::beingDrafted).toList();
        } else {
            Shift drafted = earlier.beingDrafted.shiftTo(period);
            Shift issued = earlier.inForce.shiftTo(period);
            List<Shift> elsewhere = IntStream.range(0, others.size())
                    .mapToObj(i -> earlier.overlaps.get(i).shiftTo(others.get(i)))
                    .toList();
            this.beingDrafted = drafted.after();
            this.inForce = issued.after();
            this.overlaps = elsewhere.stream().map(Shift::after).toList();
            if (earlier.grounds.equals(grounds)) {
                stillTrue = earlier.checks.found();
                stillTrue.keySet().removeAll(touchedBy(drafted, issued, elsewhere));
            }
        }
        List<Placements> known = overlaps;
        this.checks = new Checks(incident, sources, beingDrafted, inForce, () -> known, stillTrue);
    }

    public Checks checks() {
        return checks;
    }

    /** The period, and those that overlap it. */
    public Stream<Period> periods() {
        return Stream.concat(Stream.of(beingDrafted), overlaps.stream()).map(Placements::period);
    }

    private static Set<String> touchedBy(Shift drafted, Shift issued, List<Shift> elsewhere) {
        Stream<String> neighbours = Stream.concat(Stream.of(drafted, issued), elsewhere.stream())
                .flatMap(shift -> shift.names().stream())
                .flatMap(drafted.after()::named)
                .map(placement -> placement.list().id());
        return Stream.concat(drafted.lists().stream(), neighbours).collect(Collectors.toSet());
    }
}
