package org.muster.query.printing.forms;

import org.muster.query.printing.layout.Block;
import org.muster.query.printing.type.Style;

/** A word such as DRAFT across the top of every page, with what it means for the reader. */
public record Banner(String word, String detail) {
    Block block() {
        return Block.row(
                        Block.NO_RULE,
                        Block.centred(Style.plain(16).inBold().text(word))
                                .inMiddle(0)
                                .share(140),
                        Block.left(Style.SMALL.inBold().text(detail))
                                .inMiddle(0)
                                .share(400))
                .padded(1.5f, 3, 1.5f)
                .outlined(2.25f)
                .padded(1, 0, 4);
    }
}
