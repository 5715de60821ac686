package org.muster.domain.roster.checkin;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.muster.domain.form.Form;
import org.muster.domain.input.PlainText;
import org.muster.domain.matching.EntryIds;
import org.muster.domain.matching.Merged;
import org.muster.domain.roster.RequestNumber;
import org.muster.domain.roster.Roster;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;

/** Works out what a file's rows do to a roster. A preview and the import itself both come from here. */
public final class RosterMerge {
    private RosterMerge() {}

    /** A result for each row, in order. Rows hold only filled cells, so a file never empties one. */
    public static List<Merged> of(Roster roster, List<Map<Column, String>> rows, Form form) {
        Map<Integer, Row> matches = Matching.of(roster, rows);
        EntryIds ids = new EntryIds(roster.entries().keySet(), "resource");
        List<Merged> merged = new ArrayList<>(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            Row previous = matches.get(i);
            Map<Column, String> row = rows.get(i);
            merged.add(new Merged(previous, previous == null ? added(ids, row, form) : updated(previous, row)));
        }
        return merged;
    }

    private static Row added(EntryIds ids, Map<Column, String> row, Form form) {
        Map<Column, String> cells = new EnumMap<>(Column.class);
        cells.putAll(row);
        cells.putIfAbsent(Column.IDENTIFIER, form.placeholder());
        cells.computeIfAbsent(Column.KIND, none -> RequestNumber.kindOf(row.getOrDefault(Column.REQUEST_NUMBER, "")));
        return new Row(
                ids.next(row.getOrDefault(Column.REQUEST_NUMBER, row.getOrDefault(Column.IDENTIFIER, ""))), cells);
    }

    private static Row updated(Row entry, Map<Column, String> row) {
        Map<Column, String> cells = new EnumMap<>(Column.class);
        cells.putAll(entry.cells());
        cells.putAll(row);
        return leavesUnchanged(row, entry) ? entry : new Row(entry.id(), cells);
    }

    /** A file's cells are tidied as they are read, which alone is no reason to change what someone typed. */
    static boolean leavesUnchanged(Map<Column, String> row, Row entry) {
        return row.entrySet().stream()
                .allMatch(cell -> isAlike(cell.getKey(), entry.get(cell.getKey()), cell.getValue()));
    }

    private static boolean isAlike(Column column, String kept, String read) {
        return PlainText.readAlike(kept, read)
                || (column == Column.REQUEST_NUMBER && RequestNumber.key(kept).equals(RequestNumber.key(read)));
    }
}
