package org.muster.query.carrying;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.Location;
import org.muster.domain.period.Period;
import org.muster.domain.roster.Departure;
import org.muster.domain.roster.Roster;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** The resources of a period that will have left by the start of a later one, in the order of the plan. */
public record Preview(List<Leaver> leaving) {
    /** A row of block 5, and why its resource cannot be counted on. */
    public record Leaver(
            String list,
            String row,
            String identifier,
            Departure reason,
            @Nullable String lastWorkDay) {}

    static Preview of(Period period, Roster roster, LocalDate day) {
        return new Preview(period.activeLists().stream()
                .sorted(Comparator.comparing(list -> Location.of(list.content())))
                .flatMap(list -> list.content().rows(Table.RESOURCES).stream()
                        .flatMap(row -> leaver(list.id(), row, roster, day).stream()))
                .toList());
    }

    private static Optional<Leaver> leaver(String list, Row assigned, Roster roster, LocalDate day) {
        String lastWorkDay =
                Departure.lastWorkDay(assigned, roster).map(LocalDate::toString).orElse(null);
        return Departure.of(assigned, roster, day)
                .map(reason -> new Leaver(list, assigned.id(), assigned.get(Column.IDENTIFIER), reason, lastWorkDay));
    }
}
