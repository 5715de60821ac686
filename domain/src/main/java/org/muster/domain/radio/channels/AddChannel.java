package org.muster.domain.radio.channels;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.RadioCommand;
import org.muster.domain.input.Ids;
import org.muster.domain.radio.RadioEvent;
import org.muster.domain.radio.RadioEvent.ChannelAdded;
import org.muster.domain.radio.RadioPlan;
import org.muster.domain.refusal.Reason;
import org.muster.domain.table.Cells;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;

/** Adds a channel to the radio plan. The id of a removed one brings it back to the lines that still link to it. */
public record AddChannel(String channel, Map<Column, String> cells) implements RadioCommand {
    @Override
    public List<RadioEvent> decide(RadioPlan plan, Context context) {
        if (plan.find(Ids.checked("channel", channel)).isPresent()) {
            throw Reason.ID_TAKEN.refuse(channel);
        }
        Map<Column, String> spelt = new HashMap<>(Cells.checked(RadioPlan.COLUMNS, cells, context.limits()));
        spelt.replaceAll(Tuning::asTyped);
        return List.of(new ChannelAdded(new Row(channel, spelt)));
    }
}
