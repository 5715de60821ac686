package org.muster.domain.list.editing;

import java.util.List;
import java.util.Map;
import org.muster.domain.content.ContentEvent;
import org.muster.domain.decision.Context;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.radio.ChannelLine;
import org.muster.domain.refusal.Reason;
import org.muster.domain.sources.Update;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** Fills a line of block 8 from the radio plan. If the list has no such row yet, it is added. */
public record PickChannel(String period, String list, String row, String channel) implements ListEdit {
    @Override
    public List<ContentEvent> edit(AssignmentList target, Context context) {
        Map<Column, String> cells = ChannelLine.cells(context.radioPlan().channel(channel));
        Row line = target.content().findRow(Table.COMMUNICATIONS, row).orElse(null);
        if (line == null) {
            return List.of(
                    RowRules.add(target, Table.COMMUNICATIONS, new Row(row, cells), null, null, context.limits()));
        }
        Row filled = line.with(cells).with(Column.SOURCE, "");
        if (filled.equals(line)) {
            throw Reason.UNCHANGED.refuse();
        }
        return new Update(Update.Source.RADIO_PLAN, Table.COMMUNICATIONS, line, filled).events();
    }
}
