package org.muster.domain.checks;

import java.util.Map;
import org.muster.domain.list.Check;
import org.muster.domain.sources.Update;
import org.muster.domain.table.CellKind;
import org.muster.domain.table.Column;

/** Says where a list is out of step, and what its source has instead. */
final class DriftAdvice {
    private DriftAdvice() {}

    /** A row that is missing has no cell to point at, so its block stands for it. A paragraph is too long to quote. */
    static Check of(Update update) {
        Update.Difference first = update.differences().get(0);
        boolean quotable = update.action() == Update.Action.CHANGE
                && first.column().kind() != CellKind.TICK
                && first.column() != Column.TEXT;
        return new Check(
                "out-of-step",
                false,
                update.action() == Update.Action.ADD
                        ? update.table().toString()
                        : update.table() + "/" + update.row() + "/" + first.column(),
                Map.of(
                        "source",
                        update.source().toString(),
                        "action",
                        update.action().toString(),
                        "name",
                        update.label(),
                        "value",
                        quotable ? first.value() : ""));
    }
}
