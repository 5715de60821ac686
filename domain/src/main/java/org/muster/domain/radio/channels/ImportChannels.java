package org.muster.domain.radio.channels;

import java.util.List;
import java.util.Map;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.RadioCommand;
import org.muster.domain.matching.Merged;
import org.muster.domain.radio.RadioEvent;
import org.muster.domain.radio.RadioPlan;
import org.muster.domain.table.Cells;
import org.muster.domain.table.Column;

/** Merges a file's rows into the radio plan. Only the import route sends it, so it is not among the command types. */
public record ImportChannels(String file, List<Map<Column, String>> rows) implements RadioCommand {
    public ImportChannels {
        rows = List.copyOf(rows);
    }

    @Override
    public List<RadioEvent> decide(RadioPlan plan, Context context) {
        String name = context.limits().field("name", file);
        rows.forEach(row -> Cells.checked(RadioPlan.COLUMNS, row, context.limits()));
        return Merged.inBatches(
                ChannelMerge.of(plan, rows), channels -> new RadioEvent.ChannelsImported(name, channels));
    }
}
