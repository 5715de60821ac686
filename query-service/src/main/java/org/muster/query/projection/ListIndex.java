package org.muster.query.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.Content;
import org.muster.domain.content.ContentEvent;
import org.muster.domain.content.Field;
import org.muster.domain.content.Location;
import org.muster.domain.list.AssignmentListCreated;
import org.muster.domain.log.Event;
import org.muster.domain.log.Recorded;
import org.muster.domain.table.Cells;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/**
 * Enough about a list's events to tell whether a search of the past needs to read them.
 *
 * @param first the position of its first event, as {@code last} is of its latest
 * @param place its block 3
 */
public record ListIndex(long first, long last, Map<Field, String> place, Mentions mentions) {
    static ListIndex evolve(@Nullable ListIndex before, Recorded recorded) {
        ListIndex known = before == null ? new ListIndex(recorded.position(), 0, Map.of(), Mentions.NONE) : before;
        Event event = recorded.event();
        List<String> terms = new ArrayList<>();
        terms.add(Mentions.person(recorded.stamp().actor().id()));
        terms.add(Mentions.type(event.getClass().getSimpleName()));
        for (Map<Column, String> cells : resourcesIn(event)) {
            terms.addAll(Mentions.resource(cells));
        }
        return new ListIndex(known.first, recorded.position(), known.placeAfter(event), known.mentions.with(terms));
    }

    public Location location() {
        return Location.of(new Content(place, Map.of(), Map.of()));
    }

    private Map<Field, String> placeAfter(Event event) {
        if (event instanceof AssignmentListCreated created) {
            return created.content().fields();
        }
        return event instanceof ContentEvent.FieldChanged changed
                ? Cells.with(place, changed.field(), changed.value())
                : place;
    }

    private static List<Map<Column, String>> resourcesIn(Event event) {
        if (event instanceof AssignmentListCreated created) {
            return created.content().rows(Table.RESOURCES).stream()
                    .map(Row::cells)
                    .toList();
        }
        if (event instanceof ContentEvent.RowAdded added) {
            return List.of(added.cells());
        }
        return event instanceof ContentEvent.CellChanged changed
                ? List.of(Map.of(changed.column(), changed.value()))
                : List.of();
    }
}
