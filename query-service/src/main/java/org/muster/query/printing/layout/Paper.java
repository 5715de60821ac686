package org.muster.query.printing.layout;

import java.util.Locale;

/** A sheet's size, upright. */
public enum Paper {
    LETTER(612, 792),
    A4(595.28f, 841.89f);

    private final float width;
    private final float height;

    Paper(float width, float height) {
        this.width = width;
        this.height = height;
    }

    public float width() {
        return width;
    }

    public float height() {
        return height;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
