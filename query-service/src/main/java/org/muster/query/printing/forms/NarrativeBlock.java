package org.muster.query.printing.forms;

import org.muster.domain.content.LongText;
import org.muster.query.printing.layout.Block;
import org.muster.query.printing.type.Style;

/** Blocks 6 and 7, which share the height that the rest of the page leaves. */
final class NarrativeBlock {
    private NarrativeBlock() {}

    static Block work(Filling filling, float growth) {
        return of(filling, "block6", LongText.WORK_ASSIGNMENT).growing(growth);
    }

    static Block instructions(Filling filling, float growth) {
        return of(filling, "block7", LongText.SPECIAL_INSTRUCTIONS).growing(growth);
    }

    private static Block of(Filling filling, String caption, LongText field) {
        return Parts.inset(Block.left(filling.content().text(content -> content.get(field), Style.BODY))
                .padded(1.5f, 0, 0)
                .under(
                        Block.left(filling.caption(caption)),
                        Block.left(filling.captionContinued(caption)),
                        Block.NO_RULE));
    }
}
