package org.muster.query.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.muster.domain.form.Form;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.log.Recorded;
import org.muster.domain.period.Period;
import org.muster.domain.table.Table;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.Scope;

/**
 * Periods as they stood, cut down to what one list's view depends on: their own events, that list, and the lists that
 * ever named one of its resources. Of a large period that is a twentieth of the reading.
 */
final class Excerpt {
    private final EventLog log;
    private final Projections projections;
    private final Scope list;
    private final long position;
    private final List<Recorded> itsEvents;
    private final Set<String> itsResources;

    Excerpt(EventLog log, Projections projections, Scope list, long position) {
        this.log = log;
        this.projections = projections;
        this.list = list;
        this.position = position;
        this.itsEvents = eventsOf(list);
        this.itsResources = resourcesAfter(itsEvents);
    }

    Projected<Period> of(String period) {
        List<Recorded> events = new ArrayList<>();
        projections.current(Projection.index(list.incident(), period)).state().ifPresent(index -> {
            index.own().stream()
                    .filter(own -> own <= position)
                    .forEach(own -> events.add(log.entryAt(list.incident(), own).recorded()));
            index.lists().forEach((id, its) -> {
                Scope each = Scope.list(list.incident(), period, id);
                if (each.equals(list)) {
                    events.addAll(itsEvents);
                } else if (its.first() <= position && its.mentions().mayIncludeAny(itsResources)) {
                    events.addAll(eventsOf(each));
                }
            });
        });
        events.sort(Comparator.comparingLong(Recorded::position));
        Period state = null;
        for (Recorded recorded : events) {
            state = Period.evolve(state, recorded);
        }
        return new Projected<>(position, Optional.ofNullable(state));
    }

    private List<Recorded> eventsOf(Scope scope) {
        List<Recorded> events = new ArrayList<>();
        log.scan(scope, 0, position).forEach(entry -> events.add(entry.recorded()));
        return events;
    }

    private static Set<String> resourcesAfter(List<Recorded> events) {
        AssignmentList state = null;
        for (Recorded recorded : events) {
            state = AssignmentList.evolve(state, recorded);
        }
        Set<String> terms = Stream.ofNullable(state)
                .flatMap(found -> found.content().rows(Table.RESOURCES).stream())
                .flatMap(row -> Mentions.resource(row.cells()).stream())
                .collect(Collectors.toCollection(HashSet::new));
        Arrays.stream(Form.values()).forEach(form -> terms.remove(Mentions.name(form.placeholder())));
        return terms;
    }
}
