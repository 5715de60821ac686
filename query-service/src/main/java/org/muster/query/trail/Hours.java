package org.muster.query.trail;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;

/** The effort planned, totalled two ways. Periods are in the order of their start, and resources in that of their names. */
public record Hours(List<OfPeriod> periods, List<OfResource> resources) {
    /** A period's total over that many resources. */
    public record OfPeriod(
            String period, int resources, @JsonUnwrapped Effort effort) {}

    /** A resource's total over that many periods. */
    public record OfResource(
            @JsonUnwrapped Label label,
            int periods,
            @JsonUnwrapped Effort effort) {}
}
