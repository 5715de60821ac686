package org.muster.domain.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.muster.domain.refusal.Reason;

/** Edits to one text, made at once, in canonical form: in order, none empty, and none touching the next. */
public record TextChange(List<Edit> edits) {
    public TextChange {
        edits = canonical(edits);
    }

    /** The one edit that turns a text into another, sparing what both begin and end with. */
    public static TextChange between(String before, String after) {
        int shorter = Math.min(before.length(), after.length());
        int head = 0;
        while (head < shorter && before.charAt(head) == after.charAt(head)) {
            head++;
        }
        head -= splitsPair(before, head) ? 1 : 0;
        int tail = 0;
        while (tail < shorter - head
                && before.charAt(before.length() - tail - 1) == after.charAt(after.length() - tail - 1)) {
            tail++;
        }
        tail -= splitsPair(before, before.length() - tail) ? 1 : 0;
        return new TextChange(
                List.of(new Edit(head, before.length() - tail, after.substring(head, after.length() - tail))));
    }

    public String applyTo(String text) {
        StringBuilder result = new StringBuilder(text.length());
        int at = 0;
        for (Edit edit : edits) {
            result.append(text.substring(at, edit.from())).append(edit.insert());
            at = edit.to();
        }
        return result.append(text.substring(at)).toString();
    }

    /** This change, made without knowing of an earlier one, as it applies once that one has been applied. */
    public TextChange after(TextChange earlier) {
        return Transform.over(this, earlier, false);
    }

    /** This change as it applies for the author of a later one, who already has their own. */
    public TextChange before(TextChange later) {
        return Transform.over(this, later, true);
    }

    public int growth() {
        return edits.stream().mapToInt(Edit::growth).sum();
    }

    public boolean fitsLength(int length) {
        return edits.stream().allMatch(edit -> edit.to() <= length);
    }

    public boolean splitsCharacterOf(String text) {
        return edits.stream().anyMatch(edit -> splitsPair(text, edit.from()) || splitsPair(text, edit.to()));
    }

    private static boolean splitsPair(String text, int offset) {
        return offset < text.length() && Character.isLowSurrogate(text.charAt(offset));
    }

    private static List<Edit> canonical(List<Edit> edits) {
        List<Edit> ordered = new ArrayList<>(edits);
        ordered.sort(Comparator.comparingInt(Edit::from).thenComparingInt(Edit::to));
        List<Edit> merged = new ArrayList<>();
        int end = 0;
        for (Edit edit : ordered) {
            if (edit.from() < end || edit.to() < edit.from()) {
                throw Reason.INVALID_CHANGE.refuse();
            }
            if (edit.from() == edit.to() && edit.insert().isEmpty()) {
                continue;
            }
            if (!merged.isEmpty() && edit.from() == end) {
                Edit last = merged.remove(merged.size() - 1);
                merged.add(new Edit(last.from(), edit.to(), last.insert() + edit.insert()));
            } else {
                merged.add(edit);
            }
            end = edit.to();
        }
        return List.copyOf(merged);
    }
}
