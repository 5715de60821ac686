package org.muster.query.printing.changes;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.query.printing.type.Style;
import org.muster.query.printing.type.Text;

/** A row as it is and as it was. A row that is new has no {@code before}, and a removed one no {@code now}. */
public record Entry(@Nullable Row before, @Nullable Row now) {
    public static final Entry BLANK = new Entry(null, null);

    public boolean isRemoved() {
        return before != null && now == null;
    }

    public Text text(Column column, Style style) {
        return text(row -> row.get(column), style);
    }

    public Text text(Function<Row, String> wording, Style style) {
        return Redline.of(words(before, wording), words(now, wording), style);
    }

    private static String words(@Nullable Row row, Function<Row, String> wording) {
        return row == null ? "" : wording.apply(row).strip();
    }
}
