package org.muster.storage.log;

import org.jspecify.annotations.Nullable;
import org.muster.domain.refusal.Reason;

/**
 * A part of one incident's log. Each store has an index for every scope that the factories here can make.
 *
 * @param outline whether to leave out the events of lists
 */
public record Scope(
        String incident, @Nullable String stream, @Nullable String list, boolean outline) {
    public static Scope all(String incident) {
        return new Scope(incident, null, null, false);
    }

    public static Scope outline(String incident) {
        return new Scope(incident, null, null, true);
    }

    public static Scope stream(String incident, String stream) {
        return new Scope(incident, stream, null, false);
    }

    public static Scope list(String incident, String period, String list) {
        return new Scope(incident, Streams.period(period), list, false);
    }

    /** The incident, narrowed by what a client gave. A list's id means nothing without its period. */
    public static Scope narrowed(String incident, @Nullable String period, @Nullable String list) {
        if (period == null && list != null) {
            throw Reason.MALFORMED.refuse("\"list\" needs \"period\" beside it");
        }
        return new Scope(incident, period == null ? null : Streams.period(period), list, false);
    }

    public boolean includes(Entry entry) {
        String entryList = entry.recorded().subject().list();
        return incident.equals(entry.incident())
                && (stream == null || stream.equals(entry.stream()))
                && (list == null || list.equals(entryList))
                && (!outline || entryList == null);
    }
}
