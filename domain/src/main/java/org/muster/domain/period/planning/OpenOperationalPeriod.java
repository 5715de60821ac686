package org.muster.domain.period.planning;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.input.Ids;
import org.muster.domain.period.Period;
import org.muster.domain.period.PeriodEvent.ObjectivesChanged;
import org.muster.domain.period.PeriodEvent.OperationalPeriodOpened;
import org.muster.domain.period.Schedule;
import org.muster.domain.period.carrying.CarriedLists;
import org.muster.domain.refusal.Reason;
import org.muster.domain.worksheet.Worksheet;
import org.muster.domain.worksheet.WorksheetEvent;

/** Opens a period, empty or with some or all of another's lists as unsigned drafts. */
public record OpenOperationalPeriod(
        String period,
        Instant from,
        Instant to,
        @Nullable String name,
        @Nullable Instant deadline,
        @Nullable String carryForwardFrom,
        @Nullable List<String> lists,
        @Nullable List<CarriedLists.LeftOut> leaveOut)
        implements PeriodCommand {
    /** One that carries everything forward, or nothing. */
    public OpenOperationalPeriod(
            String period,
            Instant from,
            Instant to,
            @Nullable String name,
            @Nullable Instant deadline,
            @Nullable String carryForwardFrom) {
        this(period, from, to, name, deadline, carryForwardFrom, null, null);
    }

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
            List<Fact> carried = CarriedLists.from(earlier, lists, requireNonNullElse(leaveOut, List.of()));
            Worksheet worksheet = earlier.worksheet()
                    .withoutLines(line -> earlier.lists().containsKey(line)
                            && carried.stream().noneMatch(fact -> line.equals(fact.list())));
            if (!worksheet.equals(Worksheet.EMPTY)) {
                facts.add(new Fact(null, new WorksheetEvent.WorksheetCarried(worksheet)));
            }
            facts.addAll(carried);
        } else if (lists != null || leaveOut != null) {
            throw Reason.MALFORMED.refuse("\"lists\" and \"leaveOut\" need \"carryForwardFrom\" beside them");
        }
        return facts;
    }

    @Override
    public List<Fact> decide(Period state, Context context) {
        throw Reason.ID_TAKEN.refuse(period);
    }
}
