package org.muster.app.large;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.muster.domain.log.Actor;
import org.muster.domain.log.Event;
import org.muster.domain.log.Recorded;
import org.muster.domain.log.Stamp;
import org.muster.domain.log.Subject;
import org.muster.storage.log.Entry;
import org.muster.storage.log.EventLog;
import org.muster.storage.log.Head;
import org.muster.storage.log.Origin;
import org.muster.storage.log.Sha256;

/** Seals events straight into a log, many commands to a flush. */
final class Scribe {
    private static final int BATCH = 5_000;

    private final EventLog log;
    private final String incident;
    private final List<Entry> unwritten = new ArrayList<>();
    private Head head = Head.EMPTY;
    private Origin origin = new Origin("", "");
    private Actor actor = new Actor("", "");
    private Instant time = Instant.EPOCH;

    Scribe(EventLog log, String incident) {
        this.log = log;
        this.incident = incident;
    }

    /** The events that follow are one command of this person's. */
    void begin(Actor by, Instant at) {
        if (unwritten.size() >= BATCH) {
            flush();
        }
        String id = "c" + (head.position() + 1);
        origin = new Origin(id, Sha256.of(id.getBytes(UTF_8)).substring(0, 32));
        actor = by;
        time = at.isBefore(time) ? time : at;
    }

    Recorded write(Subject subject, Event event) {
        Recorded recorded = new Recorded(new Stamp(head.position() + 1, time, actor), subject, event);
        Entry entry = Entry.seal(incident, recorded, origin, head);
        unwritten.add(entry);
        head = entry.asHead();
        return recorded;
    }

    long position() {
        return head.position();
    }

    void flush() {
        log.append(List.copyOf(unwritten));
        unwritten.clear();
    }
}
