package org.muster.query.trail;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Person-minutes planned: each head count times its period's length.
 *
 * @param approvedMinutes on revisions in force
 * @param draftedMinutes on lists that have never been approved
 * @param uncounted the assignments that add nothing, because nobody gave their head count
 */
public record Effort(long approvedMinutes, long draftedMinutes, int uncounted) {
    static final Effort NONE = new Effort(0, 0, 0);

    static Effort of(@Nullable Integer persons, long minutes, boolean approved) {
        if (persons == null) {
            return new Effort(0, 0, 1);
        }
        return approved ? new Effort(persons * minutes, 0, 0) : new Effort(0, persons * minutes, 0);
    }

    public long minutes() {
        return approvedMinutes + draftedMinutes;
    }

    Effort plus(Effort other) {
        return new Effort(
                approvedMinutes + other.approvedMinutes,
                draftedMinutes + other.draftedMinutes,
                uncounted + other.uncounted);
    }

    /** Of two rows for one resource, the one that counts: an approved one before a draft, and then the larger. */
    Effort orGreater(Effort other) {
        int order = Comparator.comparingLong(Effort::approvedMinutes)
                .thenComparingLong(Effort::draftedMinutes)
                .compare(this, other);
        return order >= 0 ? this : other;
    }
}
