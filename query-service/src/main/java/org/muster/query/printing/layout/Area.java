package org.muster.query.printing.layout;

/** Where a box is drawn. */
record Area(float x, float y, float width, float height) {
    float bottom() {
        return y + height;
    }
}
