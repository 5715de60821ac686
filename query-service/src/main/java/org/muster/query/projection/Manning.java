package org.muster.query.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.Content;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.Revision;
import org.muster.domain.period.Period;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/**
 * Who is planned to work in a period. A withdrawn list has nobody.
 *
 * @param approved the rows of the revisions in force
 * @param drafted the rows of the lists that have never been approved
 */
public record Manning(List<Crew> approved, List<Crew> drafted) {
    /** A row of block 5. {@code resource} is its roster entry, or empty if it was typed. */
    public record Crew(
            String resource, String identifier, @Nullable Integer persons) {
        public static Crew of(Row row) {
            OptionalInt persons = row.persons();
            return new Crew(
                    row.get(Column.RESOURCE),
                    row.get(Column.IDENTIFIER),
                    persons.isPresent() ? persons.getAsInt() : null);
        }
    }

    public Manning {
        approved = List.copyOf(approved);
        drafted = List.copyOf(drafted);
    }

    static Manning of(Period period) {
        List<Crew> approved = new ArrayList<>();
        List<Crew> drafted = new ArrayList<>();
        for (AssignmentList list : period.activeLists()) {
            Content content = list.lastRevision().map(Revision::content).orElse(list.content());
            content.rows(Table.RESOURCES).stream()
                    .map(Crew::of)
                    .forEach((list.revision() > 0 ? approved : drafted)::add);
        }
        return new Manning(approved, drafted);
    }
}
