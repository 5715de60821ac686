package org.muster.command.imports.lists;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.command.imports.FileFault;
import org.muster.command.imports.Problem;
import org.muster.command.imports.sheet.DateOrder;
import org.muster.command.imports.table.Reading;
import org.muster.domain.input.Limits;
import org.muster.domain.list.importing.FiledList;
import org.muster.domain.list.importing.ImportLists;

/** What a file says, before it meets any period. The order is null unless some date could have been read in either. */
public record ListsFile(
        Reading reading,
        List<Found> lists,
        List<Problem> problems,
        @Nullable DateOrder dateOrder) {
    /**
     * A list, and the line or page on which it starts.
     *
     * @param stated what a form says that no list holds, which the report shows and the import leaves behind
     */
    public record Found(int line, FiledList list, Map<Stated, String> stated) {}

    /** A reader asks as it goes, so that a file of too many lists is refused before they fill the memory. */
    static void checkCount(int lists, Limits limits) {
        if (lists > limits.rows()) {
            throw FileFault.TOO_MANY_LISTS.refuse(limits.rows());
        }
    }

    /** The command that imports the file, under a name for the history. */
    public ImportLists command(String period, String name) {
        return new ImportLists(period, name, lists.stream().map(Found::list).toList());
    }
}
