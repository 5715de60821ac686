package org.muster.query.search;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A page of a search: the roster and the radio plan on the first, then periods from the latest back.
 *
 * @param next the period at which to go on, or null if all have been searched
 */
public record Results(
        Found roster,
        Found channels,
        List<InPeriod> periods,
        @Nullable String next) {
    /** A period in which something was found. */
    public record InPeriod(String period, @JsonUnwrapped Found found) {}
}
