package org.muster.query.board;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.ContentEvent.CellChanged;
import org.muster.domain.content.Location;
import org.muster.domain.period.Period;
import org.muster.domain.roster.Roster;
import org.muster.domain.worksheet.Category;
import org.muster.domain.worksheet.Line;
import org.muster.domain.worksheet.LineField;
import org.muster.domain.worksheet.tactics.Count;
import org.muster.domain.worksheet.tactics.LinePlan;

/** A period's ICS 215, counted against its lists. */
public record WorksheetView(long position, List<CategoryView> categories, List<LineView> lines) {
    /** A column. */
    public record CategoryView(
            String category, @JsonUnwrapped Category value) {}

    /** {@code counts} has one for each category, and then one for each overhead position that the line names. */
    public record LineView(
            String line,
            boolean hasList,
            @JsonUnwrapped Location location,
            String workAssignment,
            String overhead,
            String equipment,
            String reportingPlace,
            String reportingTime,
            List<CountView> counts,
            LinePlan.@Nullable Fault fault,
            Pending pending) {}

    /** {@code required} is null until somebody gives it. */
    public record CountView(
            String category, String name, @Nullable Integer required, int have, int need) {}

    /** The rows that applying the worksheet would add, remove, and tell where or when to report. */
    public record Pending(int added, int removed, long directed) {}

    static WorksheetView of(long position, Period period, Roster roster) {
        return new WorksheetView(
                position,
                period.worksheet().categories().entrySet().stream()
                        .map(each -> new CategoryView(each.getKey(), each.getValue()))
                        .toList(),
                LinePlan.of(period, roster).stream().map(WorksheetView::line).toList());
    }

    private static LineView line(LinePlan plan) {
        Line line = plan.line();
        return new LineView(
                plan.id(),
                plan.list() != null,
                plan.location(),
                plan.workAssignment(),
                line.get(LineField.OVERHEAD),
                line.get(LineField.EQUIPMENT),
                line.get(LineField.REPORTING_PLACE),
                line.get(LineField.REPORTING_TIME),
                plan.counts().stream().map(count -> count(count, line)).toList(),
                plan.fault(),
                new Pending(
                        plan.lacking(),
                        plan.surplus().size(),
                        plan.directions().stream()
                                .map(CellChanged::row)
                                .distinct()
                                .count()));
    }

    private static CountView count(Count count, Line line) {
        boolean given = count.required() > 0 || line.required().containsKey(count.id());
        return new CountView(
                count.id(), count.category().name(), given ? count.required() : null, count.have(), count.need());
    }
}
