package org.muster.query.reading;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.muster.domain.checks.Checks;
import org.muster.domain.period.Schedule;
import org.muster.query.projection.Moment;

/** A period's lists at a glance. */
public record Overview(
        String incident,
        String period,
        @JsonUnwrapped Schedule schedule,
        String objectives,
        int factsVersion,
        List<ListSummary> lists) {
    public static Overview of(Lists.Plan plan) {
        Moment moment = plan.moment();
        Checks checks = moment.checks();
        return new Overview(
                moment.incidentId(),
                moment.period().id(),
                moment.period().schedule(),
                moment.period().objectives(),
                moment.period().facts().version(),
                plan.lists().stream()
                        .map(shown -> ListSummary.of(shown, checks))
                        .toList());
    }
}
