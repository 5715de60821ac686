package org.muster.domain.worksheet.tactics;

import java.util.List;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.worksheet.Category;

/** One line's Required, Have and Need of one category, with the TBD rows that stand for it on the list. */
public record Count(String id, Category category, int required, int have, List<Row> placeholders) {
    public int need() {
        return Math.max(0, required - have);
    }

    /** How many TBD rows the list lacks. */
    public int lacking() {
        return Math.max(0, need() - placeholders.size());
    }

    /** The TBD rows that the worksheet once added, and that are needed no more. One that was typed is left alone. */
    public List<Row> surplus() {
        List<Row> own = placeholders.stream()
                .filter(row -> row.get(Column.NEED).equals(id))
                .toList();
        int over = Math.min(own.size(), Math.max(0, placeholders.size() - need()));
        return own.subList(own.size() - over, own.size());
    }
}
