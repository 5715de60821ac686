package org.muster.domain.period;

import java.util.List;
import org.muster.domain.refusal.Reason;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/**
 * Something that a period's lists have in common, typed once: a chief or director for block 4, a paragraph for block 7
 * or a line for block 8. With a Branch, it is for that Branch's lists alone.
 *
 * @param table where it goes on a list
 */
public record SharedFact(Table table, Row row) {
    public String id() {
        return row.id();
    }

    /** What people call it. */
    public String label() {
        return row.get(table == Table.PARAGRAPHS ? Column.TITLE : Column.NAME);
    }

    /** The columns that a fact for this table has, or a refusal if the table takes none. */
    public static List<Column> columnsFor(Table table) {
        return switch (table) {
            case PERSONNEL -> List.of(Column.POST, Column.BRANCH, Column.NAME, Column.CONTACT);
            case PARAGRAPHS -> List.of(Column.BRANCH, Column.TITLE, Column.TEXT);
            case COMMUNICATIONS ->
                List.of(
                        Column.BRANCH,
                        Column.CHANNEL,
                        Column.NAME,
                        Column.FUNCTION,
                        Column.PRIMARY,
                        Column.SECONDARY,
                        Column.EMERGENCY);
            case RESOURCES, SUPPLIES ->
                throw Reason.INVALID_CHOICE.refuse("table", table, "personnel, paragraphs, communications");
        };
    }
}
