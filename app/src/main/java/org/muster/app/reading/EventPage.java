package org.muster.app.reading;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.domain.log.Actor;
import org.muster.domain.log.Event;

/** The shape of the events route's answer, for the OpenAPI document. The route itself copies the stored lines. */
record EventPage(List<Line> events) {
    record Line(
            String incident,
            long position,
            String type,
            int typeRevision,
            @Nullable String period,
            @Nullable String list,
            @Nullable Integer version,
            String commandId,
            String commandDigest,
            Actor actor,
            Instant time,
            Event data,
            String previous,
            String hash) {}
}
