package org.muster.query.printing.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.muster.query.printing.type.Text;

/** A part of a form, described without its width. Blocks nest, and every one of them can flow over pages. */
public final class Block {
    public static final Block NOTHING = stack(0, List.of());

    /** Weights of a rule; {@code NO_RULE} draws none. */
    public static final float NO_RULE = 0;

    public static final float THIN = 0.6f;
    public static final float THICK = 1.5f;

    private final Function<Measure, Box> layout;

    /** A block's place in a row: a {@code fixed} width, and a {@code share} of what the fixed widths leave. */
    public record Cell(Block block, float fixed, float share) {}

    private Block(Function<Measure, Box> layout) {
        this.layout = layout;
    }

    public static Block left(Text text) {
        return paragraph(text, 0);
    }

    public static Block centred(Text text) {
        return paragraph(text, 0.5f);
    }

    public static Block right(Text text) {
        return paragraph(text, 1);
    }

    /** A label that reads upward, broken only where it has line ends. */
    public static Block turned(Text label) {
        return new Block(measure -> new TurnedLabel(label.lines(Float.MAX_VALUE, Integer.MAX_VALUE)));
    }

    /** A QR code of an address, which is as wide as it needs to be. */
    public static Cell code(String address) {
        QrCode code = QrCode.of(address);
        return new Block(measure -> code).fixed(code.height());
    }

    public static Block stack(float rule, Block... blocks) {
        return stack(rule, List.of(blocks));
    }

    public static Block stack(float rule, List<Block> blocks) {
        return new Block(measure ->
                Stack.of(blocks.stream().map(block -> block.lay(measure)).toList(), rule));
    }

    public static Block row(float rule, Cell... cells) {
        return row(rule, List.of(cells));
    }

    public static Block row(float rule, List<Cell> cells) {
        float fixed = (float) cells.stream().mapToDouble(Cell::fixed).sum();
        float shares = (float) cells.stream().mapToDouble(Cell::share).sum();
        return new Block(measure -> {
            List<Float> widths = new ArrayList<>();
            List<Box> boxes = new ArrayList<>();
            for (Cell cell : cells) {
                float width = cell.fixed() + (measure.width() - fixed) * cell.share() / shares;
                widths.add(width);
                boxes.add(cell.block().lay(measure.withWidth(width)));
            }
            return Strip.of(boxes, widths, rule);
        });
    }

    /** The rows, followed by blank ones up to the {@code usual} number as far as the page has room. */
    public static Block rows(float rule, List<Block> rows, Block blank, int usual) {
        List<Block> all = new ArrayList<>(rows.isEmpty() ? List.of(blank) : rows);
        int spare = usual - all.size();
        all.add(new Block(measure -> new SpareRows(blank.lay(measure), spare, rule)));
        return stack(rule, all);
    }

    /** This block below a heading, and below {@code again} on each further page that it reaches. */
    public Block under(Block heading, Block again, float rule) {
        return new Block(measure -> new Headed(heading.lay(measure), again.lay(measure), lay(measure), rule));
    }

    public Cell share(float share) {
        return new Cell(this, 0, share);
    }

    public Cell fixed(float width) {
        return new Cell(this, width, 0);
    }

    public Block padded(float top, float side, float bottom) {
        return new Block(
                measure -> new Dressed.Padded(lay(measure.withWidth(measure.width() - 2 * side)), top, side, bottom));
    }

    public Block atTop(float leastHeight) {
        return dressed(box -> new Dressed.Placed(box, leastHeight, 0));
    }

    public Block inMiddle(float leastHeight) {
        return dressed(box -> new Dressed.Placed(box, leastHeight, 0.5f));
    }

    public Block atBottom(float leastHeight) {
        return dressed(box -> new Dressed.Placed(box, leastHeight, 1));
    }

    public Block onLine() {
        return dressed(box -> new Dressed.Ruled(box, THIN, false));
    }

    public Block outlined(float weight) {
        return dressed(box -> new Dressed.Ruled(box, weight, true));
    }

    /** Takes this share of the height that is left over on its page. */
    public Block growing(float share) {
        return dressed(box -> new Dressed.Growing(box, share));
    }

    Box lay(Measure measure) {
        return layout.apply(measure);
    }

    private Block dressed(UnaryOperator<Box> dress) {
        return new Block(layout.andThen(dress));
    }

    private static Block paragraph(Text text, float alignment) {
        return new Block(measure -> Paragraph.of(text.lines(measure.width(), measure.lineLimit()), alignment));
    }
}
