package org.muster.command.imports.roster;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.muster.command.imports.Problems;
import org.muster.command.imports.RowFault;
import org.muster.command.imports.Wording;
import org.muster.command.imports.sheet.DayColumns;
import org.muster.command.imports.sheet.Vocabulary;
import org.muster.command.imports.sheet.WrittenCount;
import org.muster.domain.table.Column;

/** Turns one row's text into the roster's values. A cell that makes no sense is left out, with a problem. */
record SheetRow(int line, Map<RosterField, String> texts, DayColumns<RosterField> days, Problems problems) {
    private static final Vocabulary<String> STATUSES =
            Vocabulary.load(SheetRow.class, "statuses.properties", key -> key);
    private static final Vocabulary<String> KINDS = Vocabulary.load(SheetRow.class, "kinds.properties", key -> key);
    private static final List<RosterField> COPIED = List.of(
            RosterField.IDENTIFIER,
            RosterField.LEADER,
            RosterField.CONTACT,
            RosterField.NOTES,
            RosterField.TYPE,
            RosterField.AGENCY,
            RosterField.HOME_UNIT);

    private static final int LONGEST_ASSIGNMENT = 999;

    /** An exported entry that has no kind is given none, or importing the export would change it. */
    Listing toListing(boolean exported) {
        Map<Column, String> cells = new EnumMap<>(Column.class);
        COPIED.forEach(field -> cells.put(requireNonNull(field.feeds()), texts.getOrDefault(field, "")));
        Optional<Integer> persons = read(RosterField.PERSONS, WrittenCount::of, RowFault.UNREADABLE_COUNT);
        persons.ifPresent(count -> cells.put(Column.PERSONS, count.toString()));
        given(RosterField.REQUEST_NUMBER).ifPresent(number -> cells.put(Column.REQUEST_NUMBER, number));
        read(RosterField.KIND, KINDS::meaningOf, RowFault.UNKNOWN_KIND).ifPresent(kind -> cells.put(Column.KIND, kind));
        status().ifPresent(status -> cells.put(Column.STATUS, status));
        lastWorkDay().ifPresent(day -> cells.put(Column.LAST_WORK_DAY, day.toString()));
        Listing listing = Listing.of(line, cells, persons.orElse(1) <= 1);
        return exported ? listing : listing.withKindOfNumber();
    }

    private Optional<String> status() {
        return read(RosterField.STATUS, STATUSES::meaningOf, RowFault.UNKNOWN_STATUS)
                .or(() -> day(RosterField.RELEASE_DAY).map(day -> "released"));
    }

    /** The first work day is day 1 of the assignment. */
    private Optional<LocalDate> lastWorkDay() {
        return day(RosterField.LAST_WORK_DAY)
                .or(() -> read(RosterField.LENGTH, SheetRow::length, RowFault.UNREADABLE_LENGTH)
                        .flatMap(length -> day(RosterField.FIRST_WORK_DAY).map(first -> first.plusDays(length - 1L))));
    }

    private static Optional<Integer> length(String text) {
        return WrittenCount.of(text).filter(length -> length >= 1 && length <= LONGEST_ASSIGNMENT);
    }

    private Optional<LocalDate> day(RosterField field) {
        return given(field).flatMap(text -> days.read(line, field, text));
    }

    private <T> Optional<T> read(RosterField field, Function<String, Optional<T>> parser, RowFault fault) {
        return given(field).flatMap(text -> {
            Optional<T> value = parser.apply(text);
            if (value.isEmpty()) {
                problems.add(line, fault, text);
            }
            return value;
        });
    }

    private Optional<String> given(RosterField field) {
        return Optional.ofNullable(texts.get(field)).filter(text -> !Wording.saysNothing(text));
    }
}
