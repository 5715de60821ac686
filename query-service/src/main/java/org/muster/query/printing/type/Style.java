package org.muster.query.printing.type;

import java.util.List;

/** How text looks. There is no colour and no grey, and nothing under 8 points, so that all of it survives a fax. */
public record Style(float size, boolean bold, boolean underlined, Change change) {
    public static final float SMALLEST = 8;
    public static final Style SMALL = plain(SMALLEST);
    public static final Style BODY = plain(9);

    /** What a correction did to the text. */
    public enum Change {
        NONE,
        ADDED,
        REMOVED
    }

    public Style {
        if (size < SMALLEST) {
            throw new IllegalArgumentException("Nothing prints below " + SMALLEST + " points: " + size);
        }
    }

    public static Style plain(float size) {
        return new Style(size, false, false, Change.NONE);
    }

    public Style inBold() {
        return new Style(size, true, underlined, change);
    }

    public Style withUnderline() {
        return new Style(size, bold, true, change);
    }

    public Style added() {
        return new Style(size, true, true, Change.ADDED);
    }

    public Style removed() {
        return new Style(size, false, false, Change.REMOVED);
    }

    public Text text(String words) {
        return new Text(words.isEmpty() ? List.of() : List.of(new Text.Span(words, this)));
    }
}
