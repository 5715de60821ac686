package org.muster.query.wall;

import java.util.List;
import org.muster.domain.naming.Spelling;

/**
 * What a wall may show.
 *
 * @param drafts whether it shows working copies, and not the revisions in force
 * @param phones whether phone numbers are shown
 */
public record Showing(boolean drafts, boolean phones, List<View> views) {
    /** What a wall can turn between. A display's are stored by their spelling. */
    public enum View {
        OVERVIEW,
        BOARD,
        LISTS,
        CHANGES;

        @Override
        public String toString() {
            return Spelling.camel(name());
        }
    }

    boolean has(View view) {
        return views.contains(view);
    }

    Masking masking() {
        return phones ? Masking.NONE : drafts ? Masking.WHILE_TYPED : Masking.NUMBERS;
    }
}
