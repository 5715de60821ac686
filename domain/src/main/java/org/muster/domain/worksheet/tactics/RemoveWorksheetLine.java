package org.muster.domain.worksheet.tactics;

import java.util.List;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.period.Period;
import org.muster.domain.refusal.Reason;
import org.muster.domain.worksheet.Line;
import org.muster.domain.worksheet.WorksheetEvent.WorksheetLineRemoved;

/** Takes a line off the worksheet. Its list, if it has one, stays. */
public record RemoveWorksheetLine(String period, String line) implements PeriodCommand {
    @Override
    public List<Fact> decide(Period state, Context context) {
        Line current = state.worksheet().lines().get(line);
        if (current == null) {
            throw Reason.NO_SUCH_ROW.refuse(line);
        }
        return List.of(new Fact(null, new WorksheetLineRemoved(line, current)));
    }
}
