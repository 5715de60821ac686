package org.muster.domain.worksheet;

import org.jspecify.annotations.Nullable;
import org.muster.domain.log.Event;

/** What happens to a period's worksheet. */
public sealed interface WorksheetEvent extends Event {
    Worksheet applyTo(Worksheet worksheet);

    /** With no {@code previous} the category is new, and with no {@code value} it is taken away. */
    record WorksheetCategoryChanged(
            String category,
            @Nullable Category previous,
            @Nullable Category value) implements WorksheetEvent {
        @Override
        public Worksheet applyTo(Worksheet worksheet) {
            return worksheet.withCategory(category, value);
        }
    }

    /** A line's first value adds the line. {@code category} is set for a required count alone. */
    record WorksheetCellChanged(
            String line, LineField field, @Nullable String category, String previous, String value)
            implements WorksheetEvent {
        @Override
        public Worksheet applyTo(Worksheet worksheet) {
            return worksheet.withLine(line, worksheet.line(line).with(field, category, value));
        }
    }

    record WorksheetLineRemoved(String line, Line previous) implements WorksheetEvent {
        @Override
        public Worksheet applyTo(Worksheet worksheet) {
            return worksheet.withoutLines(line::equals);
        }
    }

    /** The whole of an earlier period's, as this one starts with it. */
    record WorksheetCarried(Worksheet worksheet) implements WorksheetEvent {
        @Override
        public Worksheet applyTo(Worksheet empty) {
            return worksheet;
        }
    }
}
