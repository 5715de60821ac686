package org.muster.query.replay;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.muster.query.history.Deed;

/**
 * Where a moment lies in an incident's story. Before its first period was opened, the three periods are null.
 *
 * @param time the instant that was asked for, or else that of the position
 * @param drafted the period that was last worked on
 * @param running the period whose hours hold the time, if any did
 * @param period the one to show: the one that was asked for, or else one of those two
 * @param step what was last done, within what is on show
 * @param previous the position of the step before, as {@code next} is of the one after
 */
public record Bearings(
        long position,
        Instant time,
        @Nullable String drafted,
        @Nullable String running,
        @Nullable String period,
        @Nullable Deed step,
        @Nullable Long previous,
        @Nullable Long next) {}
