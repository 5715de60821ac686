package org.muster.domain.radio.channels;

import java.util.List;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.RadioCommand;
import org.muster.domain.input.Overwrite;
import org.muster.domain.radio.RadioEvent;
import org.muster.domain.radio.RadioEvent.ChannelChanged;
import org.muster.domain.radio.RadioPlan;
import org.muster.domain.table.Cells;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;

/** Changes one cell of the radio plan. Lists keep the copy that they took, and say that they are out of step. */
public record ChangeChannel(String channel, Column column, String previous, String value) implements RadioCommand {
    @Override
    public List<RadioEvent> decide(RadioPlan plan, Context context) {
        Row current = plan.channel(channel);
        String checked = Tuning.asTyped(column, Cells.checked(RadioPlan.COLUMNS, column, value, context.limits()));
        String held = current.get(column);
        // The sender may know the value only as they typed it.
        Overwrite.check(held, Tuning.asTyped(column, previous).equals(held) ? held : previous, checked);
        return List.of(new ChannelChanged(channel, current.get(Column.NAME), column, held, checked));
    }
}
