package org.muster.domain.worksheet.tactics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.ContentEvent.CellChanged;
import org.muster.domain.content.Location;
import org.muster.domain.content.LongText;
import org.muster.domain.input.PlainText;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.naming.Spelling;
import org.muster.domain.period.Period;
import org.muster.domain.roster.Roster;
import org.muster.domain.table.Cells;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;
import org.muster.domain.worksheet.Line;
import org.muster.domain.worksheet.LineField;
import org.muster.domain.worksheet.Worksheet;

/** A line of the worksheet beside its list, if it has one yet, and so what the list lacks. */
public record LinePlan(
        String id,
        Line line,
        @Nullable AssignmentList list,
        Location location,
        List<Count> counts,
        @Nullable Fault fault) {
    /** Why no list can be made of a line. */
    public enum Fault {
        UNNAMED,
        NAMED_TWICE;

        @Override
        public String toString() {
            return Spelling.camel(name());
        }
    }

    /** A line for every list, in the order of the plan, and then the lines that have none. */
    public static List<LinePlan> of(Period period, Roster roster) {
        Worksheet worksheet = period.worksheet();
        List<LinePlan> plans = new ArrayList<>();
        Set<List<String>> names = new HashSet<>();
        for (AssignmentList list : period.activeLists()) {
            Line line = worksheet.line(list.id());
            Location location = Location.of(list.content());
            List<Count> counts =
                    new Counting(worksheet.categories(), line).of(list.content().rows(Table.RESOURCES), roster);
            names.add(name(location));
            plans.add(new LinePlan(list.id(), line, list, location, counts, null));
        }
        plans.sort(Comparator.comparing(LinePlan::location));
        worksheet.withoutLines(period.lists()::containsKey).lines().forEach((id, line) -> {
            Location location = new Location(
                    line.get(LineField.BRANCH), line.get(LineField.DIVISION), line.get(LineField.GROUP), "");
            Fault fault =
                    location.namesNothing() ? Fault.UNNAMED : names.add(name(location)) ? null : Fault.NAMED_TWICE;
            List<Count> counts = new Counting(worksheet.categories(), line).of(List.of(), roster);
            plans.add(new LinePlan(id, line, null, location, counts, fault));
        });
        return plans;
    }

    public String workAssignment() {
        return list == null
                ? line.get(LineField.WORK_ASSIGNMENT)
                : list.content().get(LongText.WORK_ASSIGNMENT);
    }

    public int lacking() {
        return counts.stream().mapToInt(Count::lacking).sum();
    }

    public List<Row> surplus() {
        return counts.stream().flatMap(count -> count.surplus().stream()).toList();
    }

    /** Where and when to report, as cells of block 5. */
    public Map<Column, String> reporting() {
        return Cells.filled(Map.of(
                Column.REPORTING_PLACE, line.get(LineField.REPORTING_PLACE),
                Column.REPORTING_TIME, line.get(LineField.REPORTING_TIME)));
    }

    /** What tells the rows that stay where and when to report, where they do not say already. */
    public List<CellChanged> directions() {
        List<Row> rows =
                new ArrayList<>(list == null ? List.of() : list.content().rows(Table.RESOURCES));
        rows.removeAll(surplus());
        return rows.stream()
                .flatMap(row -> reporting().entrySet().stream()
                        .filter(cell -> row.get(cell.getKey()).isEmpty())
                        .map(cell -> new CellChanged(Table.RESOURCES, row.id(), cell.getKey(), "", cell.getValue())))
                .toList();
    }

    /** Divisions are lettered through all Branches, so the Branch tells lists apart only where it is all there is. */
    private static List<String> name(Location at) {
        boolean branchAlone = PlainText.isBlank(at.division() + at.group() + at.stagingArea());
        return List.of(
                branchAlone ? PlainText.folded(at.branch()) : "",
                PlainText.folded(at.division()),
                PlainText.folded(at.group()),
                PlainText.folded(at.stagingArea()));
    }
}
