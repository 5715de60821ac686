package org.muster.domain.list.importing;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.muster.domain.checks.Placements;
import org.muster.domain.input.PlainText;
import org.muster.domain.roster.RequestNumber;
import org.muster.domain.roster.Roster;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;

/** Finds the one roster entry that a file's row means, so that the board and the checks know where it is. */
final class RosterLinks {
    private final Map<String, List<Row>> byRequest;
    private final Map<String, List<Row>> byName;

    RosterLinks(Roster roster) {
        Collection<Row> entries = roster.entries().values();
        byRequest = entries.stream().collect(Collectors.groupingBy(RosterLinks::request));
        byName = entries.stream().collect(Collectors.groupingBy(RosterLinks::name));
    }

    /** The entry's id, or nothing where there is none or several. */
    String entryOf(Row row) {
        List<Row> found;
        if (!row.isBlank(Column.REQUEST_NUMBER)) {
            found = byRequest.getOrDefault(request(row), List.of());
        } else if (row.isBlank(Column.IDENTIFIER) || Placements.isPlaceholder(row)) {
            found = List.of();
        } else {
            found = byName.getOrDefault(name(row), List.of());
        }
        return found.size() == 1 ? found.get(0).id() : "";
    }

    private static String request(Row row) {
        return RequestNumber.key(row.get(Column.REQUEST_NUMBER));
    }

    private static String name(Row row) {
        return PlainText.folded(row.get(Column.IDENTIFIER));
    }
}
