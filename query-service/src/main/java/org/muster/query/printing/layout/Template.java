package org.muster.query.printing.layout;

import java.util.List;
import java.util.function.Function;

/**
 * A framed form that takes as many pages as its body needs.
 *
 * @param above over the frame of every page
 * @param reminder at the top of the frame from the second page on
 * @param closing at the foot of the frame of every page
 * @param below under the frame of every page
 * @param rule the weight of the frame
 */
public record Template(
        Block above,
        Block reminder,
        Block body,
        Function<Folio, Block> closing,
        Function<Folio, Block> below,
        float rule) {
    static final float SIDE_MARGIN = 36;

    public List<Page> pages(Paper paper) {
        return new Pagination(this, paper).pages();
    }
}
