package org.muster.query.printing.layout;

import java.util.Optional;

/** A block whose text has been broken into lines, so that its height is known. */
interface Box {
    /** What stays on this page, and what goes to the next. */
    record Split(Box head, Box tail) {}

    /** The least height that holds it all. */
    float height();

    /** Draws in an area that is at least as high as the box. */
    void draw(Page page, Area area);

    /** Cuts a box that is higher than {@code room}; empty if it must move to the next page whole. */
    default Optional<Split> split(float room) {
        return Optional.empty();
    }

    /** This box with as many of its spare blank rows as fit in {@code room} more height. */
    default Box withSpareRows(float room) {
        return this;
    }

    /** Its share of the height that is left over on its page. */
    default float growth() {
        return 0;
    }
}
