package org.muster.storage;

import java.util.ArrayList;
import java.util.List;
import org.muster.domain.Story;
import org.muster.domain.log.Recorded;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.Head;
import org.muster.storage.log.Origin;

/** Puts a story's events into a real log, one command to an event. */
public final class Logs {
    private Logs() {}

    /** Appends those events that the log does not have yet, as one commit. */
    public static void copy(Story story, EventLog log) {
        List<Entry> entries = seal(Story.INCIDENT, story.log(), log.head(Story.INCIDENT));
        if (!entries.isEmpty()) {
            log.append(entries);
        }
    }

    public static List<Entry> seal(String incident, List<Recorded> events, Head after) {
        List<Entry> entries = new ArrayList<>();
        Head head = after;
        for (Recorded recorded : events.subList((int) after.position(), events.size())) {
            entries.add(Entry.seal(incident, recorded, new Origin("c" + recorded.position(), "0".repeat(32)), head));
            head = entries.get(entries.size() - 1).asHead();
        }
        return entries;
    }
}
