package org.muster.query.history;

import java.time.Instant;
import java.util.List;
import org.muster.domain.log.Actor;

/** One event, or one person's burst of typing in one text: {@code count} events, from {@code firstPosition}. */
public record HistoryEntry(
        long position,
        long firstPosition,
        Instant time,
        Actor actor,
        String type,
        Object data,
        int count,
        String label,
        List<WordDiff.Passage> diff) {}
