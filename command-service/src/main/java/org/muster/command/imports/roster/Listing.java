package org.muster.command.imports.roster;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.muster.domain.roster.RequestNumber;
import org.muster.domain.table.Cells;
import org.muster.domain.table.Column;

/**
 * A row of a file, in the roster's columns.
 *
 * @param mayBeAPerson false where the file shows that the row is a vehicle or a group
 * @param members the request numbers of the people whose rows were counted into this one
 */
record Listing(int line, Map<Column, String> cells, boolean mayBeAPerson, List<String> members) {
    Listing {
        cells = Cells.filled(cells);
    }

    /** Spells the request number in the usual way. */
    static Listing of(int line, Map<Column, String> read, boolean mayBeAPerson) {
        Map<Column, String> cells = new EnumMap<>(Column.class);
        cells.putAll(Cells.filled(read));
        RequestNumber.parse(read.getOrDefault(Column.REQUEST_NUMBER, ""))
                .ifPresent(number -> cells.put(Column.REQUEST_NUMBER, number.toString()));
        return new Listing(line, cells, mayBeAPerson, List.of());
    }

    String get(Column column) {
        return cells.getOrDefault(column, "");
    }

    String number() {
        return get(Column.REQUEST_NUMBER);
    }

    /** The request number that this one is under, or nothing. */
    String parent() {
        return RequestNumber.parse(number())
                .flatMap(RequestNumber::parent)
                .map(String::valueOf)
                .orElse("");
    }

    /** Fills a cell that the file left empty. */
    Listing orElse(Column column, String value) {
        return cells.containsKey(column)
                ? this
                : new Listing(line, Cells.with(cells, column, value), mayBeAPerson, members);
    }

    Listing withKindOfNumber() {
        return orElse(Column.KIND, RequestNumber.kindOf(number()));
    }

    Listing withMembers(List<Listing> people) {
        return new Listing(
                line, cells, false, people.stream().map(Listing::number).toList());
    }
}
