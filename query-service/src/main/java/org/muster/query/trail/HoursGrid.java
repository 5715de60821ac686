package org.muster.query.trail;

import java.util.List;
import org.muster.domain.period.Schedule;

/**
 * The person-minutes planned for each resource in each period, approved or not.
 *
 * @param periods in the order of their start, which is that of each line's minutes
 */
public record HoursGrid(List<Schedule> periods, List<Line> lines) {
    /** One resource. */
    @SuppressWarnings(
            "ArrayRecordComponent") // Never compared, and a large incident has over a million of these numbers.
    public record Line(Hours.OfResource total, long[] minutes) {}
}
