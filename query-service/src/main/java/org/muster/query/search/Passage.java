package org.muster.query.search;

/** A row or a field: what must hold all the words to be found. Its text is its parts, with {@link #BETWEEN} between. */
record Passage(Spot spot, String text) {
    /** A control character, so no text that was ever accepted has it. */
    static final char BETWEEN = '\u001f';
}
