package org.muster.query.history;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Permission;
import org.muster.domain.content.Location;
import org.muster.domain.log.Actor;
import org.muster.domain.naming.NaturalOrder;
import org.muster.query.projection.PeriodIndex;
import org.muster.query.projection.Projections;
import org.muster.query.reading.Gate;
import org.muster.storage.log.EventLog;

/** The history of a whole incident, a page at a time. */
public final class IncidentHistory {
    static final int LARGEST_PAGE = 1_000;

    private final Gate gate;
    private final Projections projections;
    private final EventLog log;
    private final Chronicle chronicle;

    /** Entries, newest first, and whether there are older ones. */
    public record Page(List<Deed> entries, boolean more) {}

    /** Everyone who appears in the history, by name, and every list's id with its latest block 3, in the plan's order. */
    public record Choices(List<Actor> people, List<Listed> lists) {}

    /** A list that may be in many periods. */
    public record Listed(String list, @JsonUnwrapped Location location) {}

    public IncidentHistory(Gate gate, Projections projections, EventLog log, Chronicle chronicle) {
        this.gate = gate;
        this.projections = projections;
        this.log = log;
        this.chronicle = chronicle;
    }

    public Page page(Caller caller, String incident, HistoryQuery query, int limit) {
        gate.admit(caller, incident, Permission.READ);
        Iterator<Deed> deeds = chronicle.read(
                incident, query.criteriaIn(incident, log, projections), true, log.lastPosition(incident));
        List<Deed> entries = new ArrayList<>();
        while (entries.size() < Math.min(limit, LARGEST_PAGE) && deeds.hasNext()) {
            entries.add(deeds.next());
        }
        return new Page(entries, deeds.hasNext());
    }

    public Choices choices(Caller caller, String incident, @Nullable String period) {
        gate.admit(caller, incident, Permission.READ);
        Map<String, Actor> people = new HashMap<>();
        Map<String, Listed> lists = new HashMap<>();
        new Staffing(log, incident).people().forEach(person -> people.put(person.id(), person));
        for (String id : period == null ? projections.periods(incident).keySet() : Set.of(period)) {
            PeriodIndex index = projections.index(incident, id);
            index.people().forEach(person -> people.put(person.id(), person));
            index.lists().forEach((list, its) -> lists.put(list, new Listed(list, its.location())));
        }
        return new Choices(
                people.values().stream()
                        .sorted(Comparator.comparing(Actor::name, NaturalOrder::compare))
                        .toList(),
                lists.values().stream()
                        .sorted(Comparator.comparing(Listed::location))
                        .toList());
    }
}
