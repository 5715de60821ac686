package org.muster.storage.log;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.muster.domain.log.Actor;

/** One line of the log, field for field. {@code data} is an event on the way out, and a JSON tree on the way in. */
record Envelope<T>(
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
        T data,
        String previous) {}
