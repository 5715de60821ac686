package org.muster.domain.roster;

import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Stream;
import org.muster.domain.naming.Spelling;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;

/** Why a resource on a list cannot be counted on for a period. */
public enum Departure {
    RELEASED,
    PAST_LAST_WORK_DAY;

    /** For a row of block 5, in a period that starts on this day of the incident's calendar. */
    public static Optional<Departure> of(Row row, Roster roster, LocalDate day) {
        if (entryOf(row, roster)
                .filter(entry -> entry.get(Column.STATUS).equals("released"))
                .isPresent()) {
            return Optional.of(RELEASED);
        }
        return lastWorkDay(row, roster).filter(day::isAfter).map(last -> PAST_LAST_WORK_DAY);
    }

    /** The roster's word comes before the row's copy of it, since that is where a stay is extended. */
    public static Optional<LocalDate> lastWorkDay(Row row, Roster roster) {
        return Stream.concat(entryOf(row, roster).stream(), Stream.of(row))
                .map(each -> each.get(Column.LAST_WORK_DAY))
                .filter(day -> !day.isEmpty())
                .findFirst()
                .map(LocalDate::parse);
    }

    private static Optional<Row> entryOf(Row row, Roster roster) {
        return Optional.ofNullable(roster.entries().get(row.get(Column.RESOURCE)));
    }

    @Override
    public String toString() {
        return Spelling.camel(name());
    }
}
