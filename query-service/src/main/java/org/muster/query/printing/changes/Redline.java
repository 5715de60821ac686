package org.muster.query.printing.changes;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Chunk;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.muster.query.printing.type.Style;
import org.muster.query.printing.type.Text;

/** Compares two texts by sentence, and then the sentences that differ by word. Spacing alone is no change. */
final class Redline {
    private static final List<Pattern> BOUNDARIES =
            List.of(Pattern.compile("(?<=\\n|[.!?] )(?=\\S)"), Pattern.compile("(?<=\\s)(?=\\S)"));

    /** Comparing takes quadratic time, so a longer passage is shown as replaced whole. */
    private static final int MOST_PIECES = 4000;

    private final Style style;
    private final List<Text> parts = new ArrayList<>();
    private boolean spaceIsDue;

    private Redline(Style style) {
        this.style = style;
    }

    static Text of(String before, String now, Style style) {
        if (before.equals(now)) {
            return style.text(now);
        }
        Redline redline = new Redline(style);
        redline.compare(before, now, 0);
        return Text.join(Text.EMPTY, redline.parts);
    }

    private void compare(String before, String now, int level) {
        if (level == BOUNDARIES.size() || before.isBlank() || now.isBlank()) {
            add(before.isBlank() ? "" : "[" + before.strip() + "]", style.removed());
            add(now, style.added());
            return;
        }
        List<String> old = List.of(BOUNDARIES.get(level).split(before));
        List<String> fresh = List.of(BOUNDARIES.get(level).split(now));
        if (old.size() + fresh.size() > MOST_PIECES) {
            compare(before, now, BOUNDARIES.size());
            return;
        }
        int kept = 0;
        for (AbstractDelta<String> delta :
                DiffUtils.diff(stripped(old), stripped(fresh)).getDeltas()) {
            add(String.join("", fresh.subList(kept, delta.getTarget().getPosition())), style);
            compare(passage(old, delta.getSource()), passage(fresh, delta.getTarget()), level + 1);
            kept = delta.getTarget().getPosition() + delta.getTarget().size();
        }
        add(String.join("", fresh.subList(kept, fresh.size())), style);
    }

    /** Adds words apart from those before, and leaves the space behind them unmarked. */
    private void add(String passage, Style marked) {
        if (passage.isEmpty()) {
            return;
        }
        String words = passage.stripTrailing();
        parts.add(style.text(spaceIsDue ? " " : ""));
        parts.add(marked.text(words));
        parts.add(style.text(passage.substring(words.length())));
        spaceIsDue = words.length() == passage.length();
    }

    private static List<String> stripped(List<String> pieces) {
        return pieces.stream().map(String::strip).toList();
    }

    private static String passage(List<String> pieces, Chunk<String> chunk) {
        return String.join("", pieces.subList(chunk.getPosition(), chunk.getPosition() + chunk.size()));
    }
}
