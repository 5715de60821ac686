package org.muster.query.trail;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.muster.domain.period.Schedule;
import org.muster.query.projection.Manning;
import org.muster.query.projection.Manning.Crew;

/** Adds up {@link Hours}, a period at a time. A resource on two lists of one period works that period once. */
final class Tally {
    private final Identities identities;
    private final Predicate<Resource> wanted;
    private final Map<Crew, Line> lineOfCrew = new HashMap<>();
    private final Map<Resource, Line> lines = new HashMap<>();
    private final List<Hours.OfPeriod> periods = new ArrayList<>();

    /** One resource's running total. */
    private static final class Line {
        private final Label label;
        private final boolean isWanted;
        private final boolean standsForMany;
        private int periods;
        private Effort effort = Effort.NONE;

        Line(Label label, boolean isWanted, boolean standsForMany) {
            this.label = label;
            this.isWanted = isWanted;
            this.standsForMany = standsForMany;
        }
    }

    Tally(Identities identities, Predicate<Resource> wanted) {
        this.identities = identities;
        this.wanted = wanted;
    }

    /** {@code each} hears what each resource does in that period. */
    void add(String period, Schedule schedule, Manning manning, BiConsumer<Label, Effort> each) {
        long minutes = Duration.between(schedule.from(), schedule.to()).toMinutes();
        Map<Line, Effort> worked = new HashMap<>();
        manning.approved().forEach(crew -> count(crew, Effort.of(crew.persons(), minutes, true), worked));
        manning.drafted().forEach(crew -> count(crew, Effort.of(crew.persons(), minutes, false), worked));
        worked.forEach((line, effort) -> {
            each.accept(line.label, effort);
            line.periods++;
            line.effort = line.effort.plus(effort);
        });
        periods.add(new Hours.OfPeriod(
                period, worked.size(), worked.values().stream().reduce(Effort.NONE, Effort::plus)));
    }

    Hours hours() {
        return new Hours(
                List.copyOf(periods),
                lines.values().stream()
                        .filter(line -> line.periods > 0)
                        .map(line -> new Hours.OfResource(line.label, line.periods, line.effort))
                        .sorted(Comparator.comparing(Hours.OfResource::label, Label.BY_NAME))
                        .toList());
    }

    private void count(Crew crew, Effort effort, Map<Line, Effort> worked) {
        Line line = lineOfCrew.computeIfAbsent(crew, this::lineOf);
        if (line.isWanted) {
            worked.merge(line, effort, line.standsForMany ? Effort::plus : Effort::orGreater);
        }
    }

    private Line lineOf(Crew crew) {
        return lines.computeIfAbsent(
                identities.of(crew),
                resource -> new Line(
                        identities.labelOf(resource, crew.identifier()),
                        wanted.test(resource),
                        resource.standsForMany()));
    }
}
