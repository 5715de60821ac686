package org.muster.query.printing.layout;

import java.util.Collections;

/** Blank rows to write in by hand. They take only room that is left over, so they never cost a page. */
record SpareRows(Box row, int count, float rule) implements Box {
    @Override
    public float height() {
        return 0;
    }

    @Override
    public void draw(Page page, Area area) {
        // There was no room for any.
    }

    @Override
    public Box withSpareRows(float room) {
        int fitting = Math.max(0, Math.min(count, (int) (room / row.height())));
        return Stack.of(Collections.nCopies(fitting, row), rule);
    }
}
