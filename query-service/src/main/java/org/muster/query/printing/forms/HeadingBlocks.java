package org.muster.query.printing.forms;

import static org.muster.query.printing.layout.Block.NO_RULE;

import org.muster.domain.list.Heading;
import org.muster.query.printing.layout.Block;
import org.muster.query.printing.type.Style;

/** Blocks 1 and 2. */
final class HeadingBlocks {
    private static final Style VALUE = Style.BODY.inBold();

    private HeadingBlocks() {}

    static Block incident(Filling filling) {
        Heading heading = filling.heading();
        Style style =
                Style.plain(heading.incidentName().length() <= 50 ? 11 : 9).inBold();
        Block number = heading.incidentNumber().isBlank()
                ? Block.NOTHING
                : Block.left(Style.SMALL.text(heading.incidentNumber()));
        return Parts.inset(Block.stack(NO_RULE, Block.left(style.text(heading.incidentName())), number)
                .padded(1, 0, 0)
                .under(Block.left(filling.caption("block1")), Block.left(filling.captionContinued("block1")), NO_RULE));
    }

    /** Dates on one line and times on the next. */
    static Block periodInTwoLines(Filling filling) {
        Dates dates = filling.dates();
        return period(
                filling,
                line(
                        filling,
                        "dateFrom",
                        dates.day(dates.start().day()),
                        "dateTo",
                        dates.day(dates.end().day())),
                line(filling, "timeFrom", dates.time(dates.start()), "timeTo", dates.time(dates.end())));
    }

    static Block periodInOneLine(Filling filling) {
        Dates dates = filling.dates();
        return period(filling, line(filling, "from", dates.both(dates.start()), "to", dates.both(dates.end())));
    }

    private static Block period(Filling filling, Block... lines) {
        return Parts.inset(Block.stack(NO_RULE, Block.left(filling.caption("block2")), Block.stack(NO_RULE, lines)));
    }

    private static Block line(Filling filling, String fromLabel, String from, String toLabel, String to) {
        return Block.row(
                        NO_RULE,
                        Block.left(Parts.pair(filling.label(fromLabel, Style.BODY), VALUE.text(from)))
                                .share(53),
                        Block.left(Parts.pair(filling.label(toLabel, Style.BODY), VALUE.text(to)))
                                .share(47))
                .padded(5, 0, 0);
    }
}
