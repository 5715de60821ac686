package org.muster.domain.planning;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.Content;
import org.muster.domain.content.Field;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.list.AssignmentListCreated;
import org.muster.domain.naming.Ids;
import org.muster.domain.period.Period;
import org.muster.domain.period.PeriodEvent.ObjectivesChanged;
import org.muster.domain.period.PeriodEvent.OperationalPeriodOpened;
import org.muster.domain.period.Schedule;
import org.muster.domain.refusal.Reason;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** Opens a period, empty or with another's lists as unsigned drafts. */
public record OpenOperationalPeriod(
        String period,
        Instant from,
        Instant to,
        @Nullable String name,
        @Nullable Instant deadline,
        @Nullable String carryForwardFrom)
        implements PeriodCommand {
    @Override
    public List<Fact> begin(Context context) {
        Ids.checked("period", period);
        Schedule schedule = new Schedule(requireNonNullElse(name, ""), from, to, deadline).checked(context.limits());
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact(null, new OperationalPeriodOpened(schedule, carryForwardFrom)));
        if (carryForwardFrom != null) {
            Period earlier = context.findPeriod(carryForwardFrom)
                    .orElseThrow(() -> Reason.NO_SUCH_PERIOD.refuse(carryForwardFrom));
            if (!earlier.objectives().isEmpty()) {
                facts.add(new Fact(null, new ObjectivesChanged("", earlier.objectives())));
            }
            earlier.facts().asEvents().forEach(shared -> facts.add(new Fact(null, shared)));
            earlier.activeLists()
                    .forEach(list -> facts.add(
                            new Fact(list.id(), new AssignmentListCreated(carried(list.content()), carryForwardFrom))));
        }
        return facts;
    }

    @Override
    public List<Fact> decide(Period state, Context context) {
        throw Reason.ID_TAKEN.refuse(period);
    }

    /** Nobody has been briefed on the new period, and nobody has prepared its list yet. */
    private static Content carried(Content content) {
        List<Row> unbriefed = content.rows(Table.RESOURCES).stream()
                .map(row -> row.with(Column.BRIEFED, "").with(Column.ATTACHMENT_PREPARER, ""))
                .toList();
        List<Row> supplies = unbriefed.stream()
                .flatMap(row -> content.suppliesOf(row.id()).stream())
                .toList();
        return content.with(Table.RESOURCES, unbriefed)
                .with(Table.SUPPLIES, supplies)
                .with(Field.PREPARER_NAME, "")
                .with(Field.PREPARER_TITLE, "");
    }
}
