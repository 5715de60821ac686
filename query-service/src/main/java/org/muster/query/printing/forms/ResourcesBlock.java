package org.muster.query.printing.forms;

import static org.muster.query.printing.layout.Block.THIN;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.muster.domain.table.Table;
import org.muster.query.printing.layout.Block;
import org.muster.query.printing.type.Style;
import org.muster.query.printing.type.Text;

/** Block 5. */
final class ResourcesBlock {

    private static final float SIDE = 3.5f;

    private final Filling filling;
    private final List<ResourceLine> lines;

    private record Widths(float identifier, float leader, float persons, float contact, float notes) {}

    ResourcesBlock(Filling filling) {
        this.filling = filling;
        this.lines = filling.content().entries(Table.RESOURCES, row -> true).stream()
                .map(entry -> ResourceLine.of(entry, filling))
                .toList();
    }

    /** Ten rows, and the head count's heading on its side. */
    Block fema() {
        Widths widths = widths(new Widths(105, 102, 35, 165, 133), new Widths(110, 88, 35, 104, 203));
        Function<Text, Block> heading = caption -> heading(
                widths,
                caption,
                key -> Block.left(filling.label(key, Style.BODY))
                        .padded(1.5f, 4, 1)
                        .atBottom(0),
                Block.turned(filling.label("resources.persons", Style.BODY))
                        .padded(3, 0, 3)
                        .atBottom(46));
        return table(heading, line -> row(widths, line, 16), 10);
    }

    /** Five rows, each with a box for its 204A attachment. */
    Block coastGuard() {
        Widths widths = widths(new Widths(138, 96, 40, 140, 94), new Widths(108, 82, 36, 82, 200));
        Function<String, Block> label = key -> Parts.columnHeading(filling.label(key, Style.SMALL));
        BiFunction<Block, Block, Block> beside = (row, last) -> Block.row(THIN, row.share(508), last.share(32));
        return table(
                caption -> beside.apply(
                        heading(widths, caption, label, label.apply("resources.persons")),
                        label.apply("resources.attachment")),
                line -> beside.apply(row(widths, line, lines.size() > 5 ? 16 : 25), Parts.tickBox(line.attachment())),
                5);
    }

    /** The original's columns, unless wider notes would save more than a line in every other row. */
    private Widths widths(Widths original, Widths widerNotes) {
        return 2 * (linesAt(original) - linesAt(widerNotes)) > lines.size() ? widerNotes : original;
    }

    private int linesAt(Widths widths) {
        return lines.stream()
                .mapToInt(line -> Math.max(
                        count(line.contact(), widths.contact() - 2 * SIDE),
                        count(line.notes(), widths.notes() - 2 * SIDE)))
                .sum();
    }

    private static int count(Text text, float width) {
        return text.lines(width, Integer.MAX_VALUE).size();
    }

    private Block table(Function<Text, Block> heading, Function<ResourceLine, Block> row, int usualRows) {
        return Block.rows(THIN, lines.stream().map(row).toList(), row.apply(ResourceLine.BLANK), usualRows)
                .under(
                        heading.apply(filling.caption("block5")),
                        heading.apply(filling.captionContinued("block5")),
                        THIN);
    }

    private static Block heading(Widths widths, Text caption, Function<String, Block> label, Block persons) {
        Block names = Block.row(
                THIN,
                label.apply("resources.identifier").share(widths.identifier()),
                label.apply("resources.leader").share(widths.leader()));
        return Block.row(
                THIN,
                Block.stack(THIN, Parts.inset(caption), names).share(widths.identifier() + widths.leader()),
                persons.share(widths.persons()),
                label.apply("resources.contact").share(widths.contact()),
                label.apply("resources.notes").share(widths.notes()));
    }

    private static Block row(Widths widths, ResourceLine line, float height) {
        return Block.row(
                THIN,
                cell(Block.left(line.identifier()), SIDE).atTop(height).share(widths.identifier()),
                cell(Block.left(line.leader()), SIDE).share(widths.leader()),
                cell(Block.centred(line.persons()), 1).share(widths.persons()),
                cell(Block.left(line.contact()), SIDE).share(widths.contact()),
                cell(Block.left(line.notes()), SIDE).share(widths.notes()));
    }

    private static Block cell(Block text, float side) {
        return text.padded(2, side, 1);
    }
}
