package org.muster.command.imports.sheet;

import java.util.List;
import java.util.function.Consumer;

/** Rows of text, wherever they came from. A new file format for tables is a new one of these. */
public interface Sheet {
    /** How far down a header is looked for. */
    int TOP_LINES = 200;

    /** The name on its tab, or nothing for a file that is one sheet. */
    String name();

    /** The first rows, among which the header is. */
    List<Line> top();

    /** Hands over every row that is not empty, in order. */
    void forEach(Consumer<Line> reader);
}
