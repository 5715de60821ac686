package org.muster.domain.text;

import java.util.ArrayList;
import java.util.List;

/**
 * Operational transformation of two changes to the same text. An edit is read as an insertion at its start, then a
 * deletion. Every insertion survives, even inside what the other deletes, and what both delete is deleted once.
 */
final class Transform {
    private final List<Edit> others;
    private final List<Edit> result = new ArrayList<>();

    /** The first of the other edits whose insertion has not been passed. */
    private int next;

    /** How far the walk has come in the original text, and in the text that the other change made. */
    private int original;

    private int changed;

    /** The end of the other change's deletion that was passed last. */
    private int deletedTo;

    private Transform(List<Edit> others) {
        this.others = others;
    }

    static TextChange over(TextChange mine, TextChange other, boolean mineFirst) {
        Transform walk = new Transform(other.edits());
        for (Edit edit : mine.edits()) {
            walk.advanceTo(edit.from(), false);
            if (!mineFirst) {
                walk.passInsertion();
            }
            walk.result.add(new Edit(walk.changed, walk.changed, edit.insert()));
            walk.advanceTo(edit.to(), true);
        }
        return new TextChange(walk.result);
    }

    private void advanceTo(int target, boolean deleting) {
        while (original < target) {
            passInsertion();
            if (original < deletedTo) {
                original = Math.min(target, deletedTo);
            } else {
                int stop =
                        next < others.size() ? Math.min(target, others.get(next).from()) : target;
                if (deleting) {
                    result.add(new Edit(changed, changed + stop - original, ""));
                }
                changed += stop - original;
                original = stop;
            }
        }
    }

    private void passInsertion() {
        if (next < others.size() && others.get(next).from() == original) {
            Edit other = others.get(next++);
            changed += other.insert().length();
            deletedTo = other.to();
        }
    }
}
