package org.muster.query.history;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.Location;
import org.muster.domain.worksheet.Category;
import org.muster.domain.worksheet.Line;
import org.muster.domain.worksheet.LineField;
import org.muster.domain.worksheet.Worksheet;
import org.muster.domain.worksheet.WorksheetEvent;
import org.muster.domain.worksheet.WorksheetEvent.WorksheetCellChanged;
import org.muster.query.projection.PeriodIndex;
import org.muster.storage.log.EventLog;

/** What the line and the column of each changed cell of a period's worksheet were called. */
final class WorksheetNames {
    /** {@code line} is null until it has a name, and {@code category} is empty but for a required count. */
    record Names(@Nullable Location line, String category) {}

    private WorksheetNames() {}

    /** By the position of the change. It reads only the events that belong to no list. */
    static Map<Long, Names> in(EventLog log, String incident, PeriodIndex index) {
        Map<Long, Names> names = new HashMap<>();
        Worksheet worksheet = Worksheet.EMPTY;
        for (long position : index.own()) {
            if (log.entryAt(incident, position).recorded().event() instanceof WorksheetEvent event) {
                worksheet = event.applyTo(worksheet);
                if (event instanceof WorksheetCellChanged changed) {
                    names.put(position, of(changed, worksheet, index));
                }
            }
        }
        return names;
    }

    private static Names of(WorksheetCellChanged changed, Worksheet worksheet, PeriodIndex index) {
        Line line = worksheet.line(changed.line());
        Location location = index.locationOf(changed.line())
                .orElse(new Location(
                        line.get(LineField.BRANCH), line.get(LineField.DIVISION), line.get(LineField.GROUP), ""));
        Category category = worksheet.categories().get(changed.category());
        return new Names(location.namesNothing() ? null : location, category == null ? "" : category.name());
    }
}
