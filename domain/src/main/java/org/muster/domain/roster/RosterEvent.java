package org.muster.domain.roster;

import java.util.List;
import org.muster.domain.log.Event;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;

/** What happens to a roster. */
public sealed interface RosterEvent extends Event {
    record ResourceCheckedIn(Row entry) implements RosterEvent {}

    record RosterEntryChanged(String resource, Column column, String previous, String value) implements RosterEvent {}

    /** Some of the entries that a file added or changed, each in full. */
    record RosterImported(String file, List<Row> entries) implements RosterEvent {}
}
