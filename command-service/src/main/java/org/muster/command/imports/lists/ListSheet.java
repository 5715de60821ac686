package org.muster.command.imports.lists;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.command.imports.FileFault;
import org.muster.command.imports.Problems;
import org.muster.command.imports.RowFault;
import org.muster.command.imports.Upload;
import org.muster.command.imports.Wording;
import org.muster.command.imports.sheet.DateOrder;
import org.muster.command.imports.sheet.DayColumns;
import org.muster.command.imports.table.Choices;
import org.muster.command.imports.table.Grid;
import org.muster.command.imports.table.GridRow;
import org.muster.command.imports.table.Layout;
import org.muster.domain.input.Limits;
import org.muster.domain.list.importing.FiledList;

/** The lists in a sheet that has a row for each assignment. */
final class ListSheet {
    private static final List<ListField> NAMING = Stream.concat(ListField.LOCATION.stream(), Stream.of(ListField.LIST))
            .toList();
    private static final Layout<ListField> LAYOUT = Layout.of(
            ListField.class,
            Set.copyOf(NAMING),
            FileFault.NO_LIST_HEADING,
            Map.of(ListField.RX_FREQUENCY, FileFault.NO_LIST_HEADING));

    /** A line drawn with dashes or the like. */
    private static final Pattern RULE = Pattern.compile("[-=_*~`]{3,}");

    private record Name(List<String> place, String id) {}

    private record Gathered(int line, String id, ListRows rows) {}

    private final Grid<ListField> grid;
    private final Limits limits;
    private final Problems problems = new Problems();
    private final DayColumns<ListField> days;
    private final Map<Name, Gathered> lists = new LinkedHashMap<>();
    private @Nullable Gathered above;

    ListSheet(Upload upload, Choices choices, DateOrder usual, Limits limits) {
        this.grid = new Grid<>(upload, LAYOUT, choices);
        this.limits = limits;
        this.days = new DayColumns<>(usual, choices.dateOrder(), problems);
    }

    ListsFile read() {
        List<GridRow<ListField>> rows = new ArrayList<>();
        grid.forEach(limits, problems, rows::add);
        rows.forEach(row -> days.observe(ListField.LAST_WORK_DAY, row.get(ListField.LAST_WORK_DAY)));
        rows.forEach(this::take);
        List<ListsFile.Found> found = lists.values().stream()
                .map(list -> new ListsFile.Found(
                        list.line(), new FiledList(list.id(), list.rows().content(), false), Map.of()))
                .toList();
        return new ListsFile(grid.reading(), found, problems.byLine(), days.taken());
    }

    private void take(GridRow<ListField> row) {
        if (row.hasOnly(ListField.PERSONS)) {
            return;
        }
        Optional<String> total = Stream.concat(NAMING.stream(), Stream.of(ListField.IDENTIFIER))
                .map(row::get)
                .filter(Wording::isTotal)
                .findFirst();
        if (total.isPresent()) {
            problems.add(row.line(), RowFault.TOTAL_ROW, total.get());
            return;
        }
        if (row.cells().values().stream().allMatch(RULE.asMatchPredicate())) {
            problems.add(row.line(), RowFault.NOTHING_USED);
            return;
        }
        // A Division that is merged down over its rows is saved in the first alone.
        if (NAMING.stream().anyMatch(row.cells()::containsKey)) {
            above = listOf(row);
        }
        if (above == null) {
            problems.add(row.line(), RowFault.NO_LIST_NAMED);
        } else {
            above.rows().add(row.line(), new CellValues(days, problems).of(row.line(), row.cells()));
        }
    }

    private Gathered listOf(GridRow<ListField> row) {
        Name name = new Name(ListField.placeOf(row.cells()), row.get(ListField.LIST));
        Gathered list =
                lists.computeIfAbsent(name, absent -> new Gathered(row.line(), name.id(), new ListRows(problems)));
        ListsFile.checkCount(lists.size(), limits);
        return list;
    }
}
