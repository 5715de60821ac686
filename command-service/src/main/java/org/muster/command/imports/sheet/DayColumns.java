package org.muster.command.imports.sheet;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.muster.command.imports.Problems;
import org.muster.command.imports.RowFault;

/** Settles whether a date is day-first: by the rest of its column, then the sheet's other dates, then custom. */
public final class DayColumns<F> {
    private final Map<F, Set<DateOrder>> proven = new HashMap<>();
    private final Set<DateOrder> provenAnywhere = EnumSet.noneOf(DateOrder.class);
    private final Map<String, WrittenDay> seen = new HashMap<>();
    private final DateOrder usual;
    private final @Nullable DateOrder chosen;
    private final Problems problems;
    private @Nullable DateOrder taken;

    /** An order that the user has chosen settles every date that could be either. */
    public DayColumns(DateOrder usual, @Nullable DateOrder chosen, Problems problems) {
        this.chosen = chosen;
        this.usual = usual;
        this.problems = problems;
    }

    /** To be called for every cell of dates, before any is read. */
    public void observe(F column, String cell) {
        Set<DateOrder> orders = dayIn(cell).proves();
        proven.computeIfAbsent(column, first -> EnumSet.noneOf(DateOrder.class)).addAll(orders);
        provenAnywhere.addAll(orders);
    }

    public Optional<LocalDate> read(int line, F column, String cell) {
        WrittenDay day = dayIn(cell);
        if (day.readings().isEmpty()) {
            problems.add(line, RowFault.UNREADABLE_DAY, cell);
        }
        if (!day.isAmbiguous()) {
            return day.readings().values().stream().findAny();
        }
        Set<DateOrder> own = chosen == null ? proven.getOrDefault(column, Set.of()) : Set.of(chosen);
        if (own.size() > 1) {
            problems.add(line, RowFault.AMBIGUOUS_DAY, cell);
            return Optional.empty();
        }
        Set<DateOrder> evidence = own.isEmpty() ? provenAnywhere : own;
        taken = evidence.size() == 1 ? evidence.iterator().next() : usual;
        return Optional.ofNullable(day.readings().get(taken));
    }

    /** Thousands of rows share a few dates. */
    private WrittenDay dayIn(String cell) {
        return seen.computeIfAbsent(cell, WrittenDay::of);
    }

    /** The order that was taken for dates that could be either, if there were any. */
    public @Nullable DateOrder taken() {
        return taken;
    }
}
