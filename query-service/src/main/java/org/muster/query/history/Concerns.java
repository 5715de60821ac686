package org.muster.query.history;

import java.util.Optional;
import java.util.stream.Stream;
import org.muster.domain.content.Content;
import org.muster.domain.content.ContentEvent.RowEvent;
import org.muster.domain.content.ContentEvent.TextChanged;
import org.muster.domain.list.AssignmentListCreated;
import org.muster.domain.log.Event;
import org.muster.domain.roster.RosterEvent.ResourceCheckedIn;
import org.muster.domain.roster.RosterEvent.RosterEntryChanged;
import org.muster.domain.roster.RosterEvent.RosterImported;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;
import org.muster.query.trail.Resource;

/** Which steps are about a resource: those of its roster entry, its rows and their 204a, and the lists that began with it. */
final class Concerns {
    private Concerns() {}

    static boolean resource(Step step, Resource resource) {
        Event event = step.last().event();
        return entriesIn(event).anyMatch(resource.entry()::equals)
                || Stream.concat(Stream.ofNullable(step.before()), Stream.ofNullable(step.after()))
                        .flatMap(list -> rowsIn(event, list.content()))
                        .anyMatch(resource::isOn);
    }

    private static Stream<String> entriesIn(Event event) {
        if (event instanceof ResourceCheckedIn checkedIn) {
            return Stream.of(checkedIn.entry().id());
        }
        if (event instanceof RosterEntryChanged changed) {
            return Stream.of(changed.resource());
        }
        return event instanceof RosterImported imported
                ? imported.entries().stream().map(Row::id)
                : Stream.empty();
    }

    private static Stream<Row> rowsIn(Event event, Content content) {
        if (event instanceof AssignmentListCreated) {
            return content.rows(Table.RESOURCES).stream();
        }
        return rowIdIn(event, content).flatMap(id -> content.findRow(Table.RESOURCES, id)).stream();
    }

    private static Optional<String> rowIdIn(Event event, Content content) {
        if (event instanceof RowEvent edit && edit.table() == Table.SUPPLIES) {
            return content.findRow(Table.SUPPLIES, edit.row()).map(line -> line.get(Column.OWNER));
        }
        if (event instanceof RowEvent edit && edit.table() == Table.RESOURCES) {
            return Optional.of(edit.row());
        }
        return event instanceof TextChanged typed ? Optional.ofNullable(typed.row()) : Optional.empty();
    }
}
