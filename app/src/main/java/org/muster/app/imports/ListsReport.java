package org.muster.app.imports;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.command.imports.Problem;
import org.muster.command.imports.lists.ListsFile;
import org.muster.command.imports.lists.Stated;
import org.muster.command.imports.sheet.DateOrder;
import org.muster.command.imports.table.Reading;
import org.muster.domain.checks.Checks;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.importing.MergedList;
import org.muster.domain.matching.Merged;
import org.muster.domain.table.Row;
import org.muster.query.projection.Moment;
import org.muster.query.reading.ListView;
import org.muster.query.reading.Shown;

/** The answer to an import of lists. The position is null on a preview, and when nothing changed. */
record ListsReport(
        String format,
        String encoding,
        List<ImportedList> lists,
        List<Reading.Heading> columns,
        Reading.@Nullable Placement table,
        List<Problem> problems,
        @Nullable DateOrder dateOrder,
        long previewedAt,
        @Nullable Long position) {

    /**
     * A list as the import leaves it, with where it came from and what happens to it.
     *
     * @param previous the list before, if the import changes it
     * @param left the rows of block 5 that the file does not have, which stay
     */
    record ImportedList(
            @JsonUnwrapped ListView list,
            int line,
            Merged.Outcome outcome,
            @Nullable ListView previous,
            List<String> left,
            Map<Stated, String> stated) {}

    static ListsReport of(
            ListsFile file, List<MergedList> merged, Moment before, Moment after, @Nullable Long position) {
        Checks earlier = before.checks();
        Checks later = after.checks();
        List<ImportedList> lists = new ArrayList<>();
        for (int i = 0; i < merged.size(); i++) {
            String id = merged.get(i).id();
            AssignmentList old = before.period().lists().get(id);
            AssignmentList result = after.period().list(id);
            boolean changed = old != null && !old.content().equals(result.content());
            lists.add(new ImportedList(
                    ListView.of(new Shown(after, result, null), later),
                    file.lists().get(i).line(),
                    old == null ? Merged.Outcome.ADDED : changed ? Merged.Outcome.CHANGED : Merged.Outcome.UNCHANGED,
                    old != null && changed ? ListView.of(new Shown(before, old, null), earlier) : null,
                    merged.get(i).left().stream().map(Row::id).toList(),
                    file.lists().get(i).stated()));
        }
        Reading reading = file.reading();
        return new ListsReport(
                reading.format(),
                reading.encoding(),
                lists,
                reading.columns(),
                reading.table(),
                file.problems(),
                file.dateOrder(),
                before.position(),
                position);
    }
}
