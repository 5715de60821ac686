package org.muster.query.carrying;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.domain.period.Period;
import org.muster.domain.period.carrying.Differences;

/**
 * A period beside the one that it was carried from, both as they are now.
 *
 * @param lists those that both periods have
 */
public record Origin(@Nullable String carriedFrom, List<Compared> lists) {
    static final Origin NONE = new Origin(null, List.of());

    /** A list, and where it differs from its namesake. */
    public record Compared(String list, List<String> differences) {}

    static Origin of(Period period, Period earlier) {
        return new Origin(
                earlier.id(),
                period.activeLists().stream()
                        .filter(list -> earlier.lists().containsKey(list.id()))
                        .map(list -> new Compared(
                                list.id(),
                                Differences.between(earlier.list(list.id()).content(), list.content())))
                        .toList());
    }
}
