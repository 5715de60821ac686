package org.muster.query.replay;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Activity from a first event to a last, in stretches of equal length. */
public record Timeline(Instant from, Instant to, List<Stretch> stretches) {
    /**
     * The events of one stretch.
     *
     * @param approvals how many of them put a revision in force
     * @param lastApproval the position of the last that did
     */
    public record Stretch(
            long events, int approvals, @Nullable Long lastApproval) {}
}
