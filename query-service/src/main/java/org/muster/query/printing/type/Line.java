package org.muster.query.printing.type;

import java.util.ArrayList;
import java.util.List;

/** One line of text, whose {@code size} is that of its largest letter. */
public record Line(List<Run> runs, float width, float size) {
    private static final float LEADING = 1.15f;
    private static final float ASCENT = 0.92f;

    static Line of(List<Letter> letters) {
        List<Run> runs = new ArrayList<>();
        float width = 0;
        float size = Style.SMALLEST;
        int start = 0;
        for (int end = 1; end <= letters.size(); end++) {
            if (end == letters.size() || !looksAlike(letters.get(start), letters.get(end))) {
                Run run = Run.of(letters.subList(start, end));
                runs.add(run);
                width += run.width();
                size = Math.max(size, run.style().size());
                start = end;
            }
        }
        return new Line(List.copyOf(runs), width, size);
    }

    public float height() {
        return size * LEADING;
    }

    /** How far below the line's top its letters stand. */
    public float baseline() {
        return size * ASCENT;
    }

    private static boolean looksAlike(Letter one, Letter other) {
        return one.face().equals(other.face()) && one.style().equals(other.style()) && one.rise() == other.rise();
    }
}
