package org.muster.storage.log;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.muster.domain.log.Actor;
import org.muster.domain.log.Event;

/** One line of the log, field for field. */
record Envelope(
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
        String previous) {}
