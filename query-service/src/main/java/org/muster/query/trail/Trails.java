package org.muster.query.trail;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Permission;
import org.muster.domain.period.Schedule;
import org.muster.domain.refusal.Reason;
import org.muster.query.projection.PeriodIndex;
import org.muster.query.projection.Projections;
import org.muster.query.reading.Gate;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.Scope;

/** Reads where a resource has been, and the effort that the plans call for. */
public final class Trails {
    private final Gate gate;
    private final Projections projections;
    private final EventLog log;

    /** A resource's stints, by period and then as they began, and its effort in each period of the incident. */
    public record Trail(@JsonUnwrapped Label label, List<Stint> stints, List<Hours.OfPeriod> periods) {}

    public Trails(Gate gate, Projections projections, EventLog log) {
        this.gate = gate;
        this.projections = projections;
        this.log = log;
    }

    public Trail of(Caller caller, String incident, @Nullable String entry, @Nullable String identifier) {
        gate.admit(caller, incident, Permission.READ);
        Identities identities = new Identities(projections, incident);
        Resource resource = identities.asked(entry, identifier);
        Map<String, Schedule> periods = periodsOf(incident);
        return new Trail(
                identities.labelOf(resource, requireNonNullElse(identifier, "")),
                periods.keySet().stream()
                        .flatMap(period -> stints(incident, period, resource))
                        .toList(),
                tally(incident, periods, identities, resource::equals).periods());
    }

    /** Of the whole incident, or of one period. */
    public Hours hours(Caller caller, String incident, @Nullable String period) {
        gate.admit(caller, incident, Permission.READ);
        Map<String, Schedule> periods = periodsOf(incident);
        if (period != null && !periods.containsKey(period)) {
            throw Reason.NO_SUCH_PERIOD.refuse(period);
        }
        periods.keySet().removeIf(each -> period != null && !period.equals(each));
        return tally(incident, periods, new Identities(projections, incident), resource -> true);
    }

    public HoursGrid grid(Caller caller, String incident) {
        gate.admit(caller, incident, Permission.READ);
        Map<String, Schedule> periods = periodsOf(incident);
        List<String> order = List.copyOf(periods.keySet());
        Map<Label, long[]> minutes = new HashMap<>();
        Tally tally = new Tally(new Identities(projections, incident), resource -> true);
        periods.forEach((period, schedule) -> {
            int column = order.indexOf(period);
            tally.add(
                    period,
                    schedule,
                    projections.manning(incident, period),
                    (label, effort) ->
                            minutes.computeIfAbsent(label, first -> new long[order.size()])[column] = effort.minutes());
        });
        return new HoursGrid(
                List.copyOf(periods.values()),
                tally.hours().resources().stream()
                        .map(total -> new HoursGrid.Line(total, requireNonNull(minutes.get(total.label()))))
                        .toList());
    }

    private Stream<Stint> stints(String incident, String period, Resource resource) {
        PeriodIndex index = projections.index(incident, period);
        List<String> terms = resource.terms();
        return index.lists().entrySet().stream()
                .filter(list -> list.getValue().mentions().mayIncludeAny(terms))
                .flatMap(list -> {
                    Stints stints = new Stints(resource, period, index);
                    log.scan(
                                    Scope.list(incident, period, list.getKey()),
                                    0,
                                    list.getValue().last())
                            .forEach(entry -> stints.follow(entry.recorded()));
                    return stints.all();
                })
                .sorted(Comparator.comparingLong(stint -> stint.came().position()));
    }

    private Hours tally(
            String incident, Map<String, Schedule> periods, Identities identities, Predicate<Resource> wanted) {
        Tally tally = new Tally(identities, wanted);
        periods.forEach((period, schedule) ->
                tally.add(period, schedule, projections.manning(incident, period), (label, effort) -> {}));
        return tally.hours();
    }

    /** In the order of their start. */
    private Map<String, Schedule> periodsOf(String incident) {
        Map<String, Schedule> periods = new LinkedHashMap<>();
        projections.periods(incident).entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.comparing(Schedule::from)))
                .forEach(period -> periods.put(period.getKey(), period.getValue()));
        return periods;
    }
}
