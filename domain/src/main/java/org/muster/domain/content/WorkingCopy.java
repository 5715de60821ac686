package org.muster.domain.content;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.muster.domain.input.Ids;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** A list's content as it is being edited, with the rows that were taken off it. */
public record WorkingCopy(Content content, List<RemovedRow> removed) {
    public WorkingCopy {
        removed = List.copyOf(removed);
    }

    public Optional<RemovedRow> findRemoved(Table table, String id) {
        return removed.stream()
                .filter(gone -> gone.table() == table && gone.row().id().equals(id))
                .findFirst();
    }

    /** The row, whether it is present or removed. */
    public Optional<Row> findEver(Table table, String id) {
        return content.findRow(table, id).or(() -> findRemoved(table, id).map(RemovedRow::row));
    }

    /** Whether the id names a row, present or removed. An id is never given to a second row. */
    public boolean knows(Table table, String id) {
        return findEver(table, id).isPresent();
    }

    /** The wanted id for a new row, or one like it if a row has ever had that. */
    public String freeId(Table table, String wanted) {
        return freeIds(table).apply(wanted);
    }

    /** The same for several new rows, of which no two get one id. */
    public UnaryOperator<String> freeIds(Table table) {
        Set<String> given = new HashSet<>();
        return wanted -> {
            String id = Ids.free(wanted, taken -> given.contains(taken) || knows(table, taken));
            given.add(id);
            return id;
        };
    }

    WorkingCopy with(Content changed) {
        return new WorkingCopy(changed, removed);
    }

    WorkingCopy removing(Table table, String id) {
        List<RemovedRow> gone = new ArrayList<>(removed);
        gone.add(new RemovedRow(table, content.row(table, id), content.rowAfter(table, id)));
        return new WorkingCopy(content.without(table, id), gone);
    }

    WorkingCopy restoring(Table table, String id, @Nullable String before) {
        RemovedRow back = findRemoved(table, id).orElseThrow();
        List<RemovedRow> gone = new ArrayList<>(removed);
        gone.remove(back);
        return new WorkingCopy(content.placing(table, back.row(), before), gone);
    }
}
