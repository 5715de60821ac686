package org.muster.query.printing.forms;

import static org.muster.query.printing.layout.Block.NO_RULE;

import java.util.function.Predicate;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.query.printing.changes.Entry;
import org.muster.query.printing.layout.Block;
import org.muster.query.printing.type.Style;
import org.muster.query.printing.type.Text;

/** Block 12 of a 204a: a tick for each thing that comes with the sheet. */
record EnclosuresBlock(Filling filling, Entry entry) {
    Block block() {
        Text other = entry.text(Column.WITH_OTHER, Style.BODY);
        Block lines = Block.stack(
                NO_RULE,
                Block.row(
                        NO_RULE,
                        ticked(Column.WITH_MAP).share(2),
                        ticked(Column.WITH_SHORELINE_REPORT).share(3)),
                Block.row(
                        NO_RULE,
                        ticked(Column.WITH_WEATHER).share(2),
                        ticked(Column.WITH_TIDES).share(3)),
                tickBox(
                        each -> !each.get(Column.WITH_OTHER).isBlank(),
                        Parts.pair(filling.label("attachment.withOther", Style.BODY), other)));
        return Parts.inset(lines.under(
                Block.left(filling.caption("attachment.block12")),
                Block.left(filling.captionContinued("attachment.block12")),
                NO_RULE));
    }

    private Block ticked(Column column) {
        return tickBox(each -> each.isTicked(column), filling.label("attachment." + column, Style.BODY));
    }

    private Block tickBox(Predicate<Row> isTicked, Text label) {
        return Block.row(
                NO_RULE,
                Parts.tickBox(Parts.cross(entry, isTicked)).atTop(0).fixed(42),
                Block.left(label).padded(3, 0, 0).share(1));
    }
}
