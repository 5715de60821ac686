package org.muster.query.printing.forms;

import static org.muster.query.printing.layout.Block.NO_RULE;

import org.muster.query.printing.layout.Block;
import org.muster.query.printing.layout.Folio;
import org.muster.query.printing.type.Style;
import org.muster.query.printing.type.Text;

/** What Muster adds round a form's frame. */
final class Margins {
    private Margins() {}

    static Block title(Filling filling) {
        return Block.centred(filling.label("title", Style.plain(14).inBold())).padded(0, 0, 3);
    }

    static Block banners(Filling filling) {
        return Block.stack(
                NO_RULE, filling.banners().stream().map(Banner::block).toList());
    }

    /** A blank form is numbered by hand. */
    static String pageOf(Filling filling, Folio folio) {
        return filling.record().isEmpty()
                ? filling.profile().say("pageOf", "___", "___")
                : filling.profile().say("pageOf", folio.number(), folio.count());
    }

    /** The approvals, the log's record, and the period's weekday and zone with {@code corner} beside them. */
    static Block foot(Filling filling, String corner, Block notice) {
        Text approvals = new Signers(filling).approvals();
        Block period = Block.row(
                NO_RULE,
                Block.left(Style.SMALL.text(filling.dates().weekdaysAndZone())).share(440),
                Block.right(Style.SMALL.inBold().text(corner)).share(100));
        Block lines = Block.stack(
                        NO_RULE,
                        unlessEmpty(approvals),
                        unlessEmpty(Style.SMALL.text(filling.record())),
                        notice,
                        period)
                .padded(3, 0, 0);
        return filling.link().isEmpty() ? lines : besideCode(lines, filling);
    }

    private static Block besideCode(Block lines, Filling filling) {
        Block invitation =
                Block.right(filling.label("link", Style.SMALL.inBold())).padded(3, 0, 0);
        return Block.row(NO_RULE, Block.stack(NO_RULE, lines, invitation).share(1), Block.code(filling.link()));
    }

    private static Block unlessEmpty(Text text) {
        return text.isEmpty() ? Block.NOTHING : Block.left(text);
    }
}
