package org.muster.query.printing.forms;

import static org.muster.query.printing.layout.Block.THIN;

import java.util.List;
import java.util.function.Function;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;
import org.muster.query.printing.layout.Block;
import org.muster.query.printing.type.Style;
import org.muster.query.printing.type.Text;

/** Block 9 of a 204a: the equipment and supplies for one row. */
final class SuppliesBlock {
    private static final int USUAL_SUPPLIES = 4;

    private SuppliesBlock() {}

    static Block of(Filling filling, Row row) {
        List<Block> lines =
                filling
                        .content()
                        .entries(Table.SUPPLIES, line -> line.get(Column.OWNER).equals(row.id()))
                        .stream()
                        .map(line -> supply(column -> line.text(column, Style.BODY)))
                        .toList();
        String key = "attachment.block9";
        Function<Text, Block> heading = caption -> Block.stack(
                THIN,
                Parts.inset(Parts.owned(filling, key, caption)),
                supply(column -> filling.label("attachment." + column, Style.SMALL.inBold())));
        return Block.rows(THIN, lines, supply(column -> Text.EMPTY), USUAL_SUPPLIES)
                .under(heading.apply(filling.caption(key)), heading.apply(filling.captionContinued(key)), THIN);
    }

    private static Block supply(Function<Column, Text> cell) {
        return Block.row(
                THIN,
                Parts.cell(cell.apply(Column.DESCRIPTION), 15).share(4),
                Parts.cell(cell.apply(Column.QUANTITY), 15).share(1.3f),
                Parts.cell(cell.apply(Column.COMMENT), 15).share(4));
    }
}
