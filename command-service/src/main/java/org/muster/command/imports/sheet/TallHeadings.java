package org.muster.command.imports.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The printed forms have headings that are two rows tall. A spreadsheet has them in the upper row, or over both. */
public final class TallHeadings {
    private TallHeadings() {}

    /** Whether a line holds only headings, and some of them are the ends of those above: "RX Freq", then "N or W". */
    static boolean continues(Line above, Line line, Vocabulary<?> headings) {
        int ends = 0;
        for (int i = 0; i < line.cells().size(); i++) {
            if (isEnd(above.cell(i), line.cell(i), headings)) {
                ends++;
            } else if (!line.cell(i).isBlank() && headings.find(line.cell(i)).isEmpty()) {
                return false;
            }
        }
        return ends > 1;
    }

    /** The lower line, with each heading whole. */
    public static Line joined(Line above, Line line, Vocabulary<?> headings) {
        List<String> cells = new ArrayList<>(line.cells());
        for (int i = 0; i < above.cells().size(); i++) {
            String whole = (above.cell(i) + " " + line.cell(i)).strip();
            if (!above.cell(i).isBlank() && headings.find(whole).isPresent()) {
                cells.addAll(Collections.nCopies(Math.max(0, i + 1 - cells.size()), ""));
                cells.set(i, whole);
            }
        }
        return new Line(line.number(), cells);
    }

    private static boolean isEnd(String upper, String lower, Vocabulary<?> headings) {
        return !upper.isBlank()
                && !lower.isBlank()
                && headings.find(upper + " " + lower).isPresent();
    }
}
