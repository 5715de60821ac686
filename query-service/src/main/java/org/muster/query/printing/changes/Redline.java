package org.muster.query.printing.changes;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.muster.query.printing.type.Style;
import org.muster.query.printing.type.Text;

/** Compares two texts by sentence, and then the sentences that differ by word. */
final class Redline {
    private static final List<Pattern> BOUNDARIES =
            List.of(Pattern.compile("(?<=\\n|[.!?] )"), Pattern.compile("(?<=\\s)(?=\\S)|(?<=\\S)(?=\\s)"));

    /** Comparing takes quadratic time, so a larger rewrite is shown as replaced whole. */
    private static final int MOST_PIECES = 3000;

    private final Style style;
    private final List<Text> parts = new ArrayList<>();
    private final StringBuilder removed = new StringBuilder();
    private final StringBuilder added = new StringBuilder();

    private Redline(Style style) {
        this.style = style;
    }

    static Text of(String before, String now, Style style) {
        if (before.equals(now)) {
            return style.text(now);
        }
        Redline redline = new Redline(style);
        redline.compare(before, now, 0);
        redline.endChange();
        return Text.join(Text.EMPTY, redline.parts);
    }

    private void compare(String before, String now, int level) {
        if (level == BOUNDARIES.size() || before.isEmpty() || now.isEmpty()) {
            removed.append(before);
            added.append(now);
            return;
        }
        List<String> old = List.of(BOUNDARIES.get(level).split(before));
        List<String> fresh = List.of(BOUNDARIES.get(level).split(now));
        int shorter = Math.min(old.size(), fresh.size());
        int start = 0;
        while (start < shorter && old.get(start).equals(fresh.get(start))) {
            start++;
        }
        int end = 0;
        while (start + end < shorter && old.get(old.size() - 1 - end).equals(fresh.get(fresh.size() - 1 - end))) {
            end++;
        }
        keep(fresh.subList(0, start));
        compare(old.subList(start, old.size() - end), fresh.subList(start, fresh.size() - end), level);
        keep(fresh.subList(fresh.size() - end, fresh.size()));
    }

    private void compare(List<String> old, List<String> fresh, int level) {
        if (old.size() + fresh.size() > MOST_PIECES) {
            compare(String.join("", old), String.join("", fresh), level + 1);
            return;
        }
        int kept = 0;
        for (AbstractDelta<String> delta : DiffUtils.diff(old, fresh).getDeltas()) {
            keep(fresh.subList(kept, delta.getTarget().getPosition()));
            compare(
                    String.join("", delta.getSource().getLines()),
                    String.join("", delta.getTarget().getLines()),
                    level + 1);
            kept = delta.getTarget().getPosition() + delta.getTarget().size();
        }
        keep(fresh.subList(kept, fresh.size()));
    }

    private void keep(List<String> pieces) {
        String same = String.join("", pieces);
        if (same.equals(" ") && !(removed.isEmpty() && added.isEmpty())) {
            // Changed words that only a space parts read better as one change.
            removed.append(same);
            added.append(same);
        } else if (!same.isEmpty()) {
            endChange();
            parts.add(style.text(same));
        }
    }

    private void endChange() {
        String gone = removed.toString().strip();
        String fresh = added.toString().strip();
        // The spaces round the change are the new text's, or the old one's where words were only taken out.
        String spacing = (fresh.isEmpty() && !gone.isEmpty() && added.isEmpty() ? removed : added).toString();
        String core = spacing.strip();
        int lead = core.isEmpty() ? 0 : spacing.indexOf(core);
        Text struck = style.removed().text(gone.isEmpty() ? "" : "[" + gone + "]");
        parts.add(style.text(core.isEmpty() && removed.indexOf(" ") == 0 ? " " : spacing.substring(0, lead)));
        parts.add(Text.join(style.text(" "), List.of(struck, style.added().text(fresh))));
        parts.add(style.text(spacing.substring(lead + core.length())));
        removed.setLength(0);
        added.setLength(0);
    }
}
