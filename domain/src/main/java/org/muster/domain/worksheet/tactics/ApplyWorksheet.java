package org.muster.domain.worksheet.tactics;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.Location;
import org.muster.domain.content.WorkingCopy;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.decision.Seen;
import org.muster.domain.decision.Steps;
import org.muster.domain.list.editing.AddRow;
import org.muster.domain.list.editing.ChangeWorkAssignment;
import org.muster.domain.list.editing.ReleaseResource;
import org.muster.domain.period.Period;
import org.muster.domain.period.planning.CreateAssignmentList;
import org.muster.domain.refusal.Reason;
import org.muster.domain.table.Column;
import org.muster.domain.table.Table;
import org.muster.domain.text.Edit;
import org.muster.domain.worksheet.LineField;

/**
 * Makes the lists say what the worksheet says: a list for each line that has none, and on each list as many TBD rows as
 * it has needs. Doing it again changes nothing.
 *
 * @param lines by default, all but those of which no list can be made
 */
public record ApplyWorksheet(
        String period,
        @Nullable List<String> lines,
        @Nullable List<Seen> seen) implements PeriodCommand {
    private static final int MOST_ROWS = 5_000;

    @Override
    public List<Fact> decide(Period state, Context context) {
        List<LinePlan> plans = LinePlan.of(state, context.roster()).stream()
                .filter(plan -> plan.fault() == null && (lines == null || lines.contains(plan.id())))
                .toList();
        if (plans.stream().mapToLong(LinePlan::lacking).sum() > MOST_ROWS) {
            throw Reason.TOO_MANY_AT_ONCE.refuse(MOST_ROWS);
        }
        Steps steps = new Steps(state, context);
        for (LinePlan plan : plans) {
            if (plan.list() == null) {
                create(plan, steps);
            }
            plan.surplus().forEach(row -> steps.decide(new ReleaseResource(period, plan.id(), row.id())));
            steps.add(Fact.about(plan.id(), plan.directions()));
            plan.counts().forEach(count -> addPlaceholders(plan, count, steps, context));
        }
        if (steps.facts().isEmpty()) {
            throw Reason.UNCHANGED.refuse();
        }
        return Seen.guarded(steps.facts(), state, seen);
    }

    private void create(LinePlan plan, Steps steps) {
        Location at = plan.location();
        steps.decide(new CreateAssignmentList(
                period,
                plan.id(),
                at.branch().strip(),
                at.division().strip(),
                at.group().strip(),
                null));
        if (!plan.workAssignment().isEmpty()) {
            int version = steps.period().versionOf(plan.id());
            steps.decide(new ChangeWorkAssignment(
                    period, plan.id(), version, List.of(new Edit(0, 0, plan.workAssignment()))));
        }
    }

    private void addPlaceholders(LinePlan plan, Count count, Steps steps, Context context) {
        Map<Column, String> cells = new EnumMap<>(Column.class);
        cells.putAll(plan.reporting());
        cells.put(Column.IDENTIFIER, context.incident().form().placeholder());
        cells.put(Column.NOTES, count.category().name());
        cells.put(Column.NEED, count.id());
        cells.put(Column.EQUIPMENT, plan.line().get(LineField.EQUIPMENT));
        for (int added = 0; added < count.lacking(); added++) {
            WorkingCopy copy = steps.period().list(plan.id()).copy();
            int known =
                    copy.content().rows(Table.RESOURCES).size() + copy.removed().size();
            String row = copy.freeId(Table.RESOURCES, "need" + known);
            steps.decide(new AddRow(period, plan.id(), Table.RESOURCES, row, cells, null));
        }
    }
}
