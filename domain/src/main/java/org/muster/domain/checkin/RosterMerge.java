package org.muster.domain.checkin;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.muster.domain.form.Form;
import org.muster.domain.roster.Roster;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;

/** Works out what a file's rows do to a roster. A preview and the import itself both come from here. */
public final class RosterMerge {
    private RosterMerge() {}

    /** A result for each row, in order. Rows hold only filled cells, so a file never empties one. */
    public static List<Merged> of(Roster roster, List<Map<Column, String>> rows, Form form) {
        Map<Integer, Row> matches = Matching.of(roster, rows);
        EntryIds ids = new EntryIds(roster);
        List<Merged> merged = new ArrayList<>(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            Row previous = matches.get(i);
            Map<Column, String> row = rows.get(i);
            Row base =
                    previous == null ? new Row(ids.next(row), Map.of(Column.IDENTIFIER, form.placeholder())) : previous;
            Map<Column, String> cells = new EnumMap<>(Column.class);
            cells.putAll(base.cells());
            cells.putAll(row);
            merged.add(new Merged(previous, new Row(base.id(), cells)));
        }
        return merged;
    }
}
