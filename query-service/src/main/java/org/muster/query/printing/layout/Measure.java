package org.muster.query.printing.layout;

/** How wide a block may be, and how many lines each of its texts may take. */
record Measure(float width, int lineLimit) {
    Measure withWidth(float narrower) {
        return new Measure(narrower, lineLimit);
    }
}
