package org.muster.command.imports.lists;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.muster.command.imports.Problems;
import org.muster.command.imports.RowFault;
import org.muster.command.imports.Wording;
import org.muster.command.imports.sheet.DayColumns;
import org.muster.command.imports.sheet.Vocabulary;
import org.muster.command.imports.sheet.WrittenCount;
import org.muster.domain.table.CellKind;

/** Spells a row's counts, ticks and days as a list keeps them. One that cannot be read is left out with a problem. */
record CellValues(DayColumns<ListField> days, Problems problems) {
    private static final Vocabulary<Boolean> TICKS =
            Vocabulary.load(CellValues.class, "ticks.properties", Boolean::valueOf);
    private static final Set<String> MARKS = Set.of("✓", "✔", "☑", "☒", "×", "●");

    Map<ListField, String> of(int line, Map<ListField, String> row) {
        Map<ListField, String> values = new EnumMap<>(ListField.class);
        row.forEach((field, cell) -> value(line, field, cell).ifPresent(value -> values.put(field, value)));
        return values;
    }

    private Optional<String> value(int line, ListField field, String cell) {
        boolean text = field.kind() == CellKind.TEXT || field.kind() == CellKind.LONG_TEXT;
        if (!text && !MARKS.contains(cell) && Wording.saysNothing(cell)) {
            return Optional.empty();
        }
        return switch (field.kind()) {
            case COUNT -> count(line, cell);
            case TICK -> tick(line, cell);
            case DAY -> days.read(line, field, cell).map(LocalDate::toString);
            case TEXT, LONG_TEXT, CHOICE -> Optional.of(cell);
        };
    }

    private Optional<String> count(int line, String cell) {
        Optional<Integer> count = WrittenCount.of(cell);
        if (count.isEmpty()) {
            problems.add(line, RowFault.UNREADABLE_COUNT, cell);
        }
        return count.map(Object::toString);
    }

    private Optional<String> tick(int line, String cell) {
        Optional<Boolean> ticked = MARKS.contains(cell) ? Optional.of(true) : TICKS.meaningOf(cell);
        if (ticked.isEmpty()) {
            problems.add(line, RowFault.UNREADABLE_TICK, cell);
        }
        return ticked.filter(Boolean::booleanValue).map(Object::toString);
    }
}
