package org.muster.domain.worksheet.tactics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.muster.domain.checks.Placements;
import org.muster.domain.roster.Roster;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.worksheet.Category;
import org.muster.domain.worksheet.Line;
import org.muster.domain.worksheet.LineField;

/** Counts a list's rows against its line, each row in one category at most. */
final class Counting {
    /** No category's id has a colon. */
    private static final String POSITION = "overhead:";

    private static final class Tally {
        final Category category;
        final List<Row> placeholders = new ArrayList<>();
        int required;
        int have;

        Tally(Category category, int required) {
            this.category = category;
            this.required = required;
        }

        boolean isShort() {
            return have + placeholders.size() < required;
        }
    }

    private final Map<String, Tally> tallies = new LinkedHashMap<>();

    /** Each overhead position that the line names is a category of its own, after the worksheet's. */
    Counting(Map<String, Category> categories, Line line) {
        categories.forEach((id, category) -> tallies.put(
                id, new Tally(category, Integer.parseInt(line.required().getOrDefault(id, "0")))));
        for (String typed : line.get(LineField.OVERHEAD).split("[,;\n]", -1)) {
            String position = typed.strip();
            if (!position.isEmpty()) {
                tallies.computeIfAbsent(
                                POSITION + Described.words(position).strip(),
                                id -> new Tally(new Category(position, null, position), 0))
                        .required++;
            }
        }
    }

    /** Real resources are counted before TBD rows, and those that filled a need before those that only fit one. */
    List<Count> of(List<Row> rows, Roster roster) {
        rows.stream()
                .sorted(Comparator.comparing(Placements::isPlaceholder)
                        .thenComparing(row -> row.get(Column.NEED).isEmpty()))
                .map(row -> Described.of(row, roster))
                .filter(Described::fit)
                .forEach(resource -> tallyFor(resource).ifPresent(tally -> add(resource.row(), tally)));
        return tallies.entrySet().stream()
                .map(each -> {
                    Tally tally = each.getValue();
                    return new Count(each.getKey(), tally.category, tally.required, tally.have, tally.placeholders);
                })
                .toList();
    }

    private Optional<Tally> tallyFor(Described resource) {
        Tally meant = tallies.get(resource.row().get(Column.NEED));
        List<Tally> fitting = tallies.values().stream()
                .filter(tally -> resource.isOf(tally.category))
                .toList();
        // Whoever filled a TBD row knew what it was for, unless the resource is plainly something else.
        if (meant != null
                && (Placements.isPlaceholder(resource.row()) || fitting.isEmpty() || fitting.contains(meant))) {
            return Optional.of(meant);
        }
        return fitting.stream()
                .min(Comparator.<Tally, Boolean>comparing(tally -> !tally.isShort())
                        .thenComparing(tally -> tally.required == 0)
                        .thenComparing(tally -> tally.category.types().isEmpty()));
    }

    private static void add(Row row, Tally tally) {
        if (Placements.isPlaceholder(row)) {
            tally.placeholders.add(row);
        } else {
            tally.have++;
        }
    }
}
