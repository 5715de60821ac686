package org.muster.storage.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;
import org.muster.domain.log.Event;
import org.muster.domain.log.Recorded;
import org.muster.domain.log.Stamp;
import org.muster.domain.log.Subject;
import org.muster.storage.StorageException;
import tools.jackson.core.JacksonException;

/** An event as the log keeps it: one line of UTF-8 JSON, whose bytes are hashed, stored and copied, but never rewritten. */
public final class Entry {
    private final String incident;
    private final Recorded recorded;
    private final Origin origin;
    private final String previous;
    private final byte[] line;

    /** Worked out when first asked for, which a fold never does. Two threads that race get the same. */
    private @Nullable String hash;

    private Entry(Envelope envelope, byte[] line) {
        this.incident = envelope.incident();
        this.recorded = new Recorded(
                new Stamp(envelope.position(), envelope.time(), envelope.actor()),
                new Subject(envelope.period(), envelope.list(), envelope.version()),
                envelope.data());
        this.origin = new Origin(envelope.commandId(), envelope.commandDigest());
        this.previous = envelope.previous();
        this.line = line;
    }

    /** Chains an event to the head of its incident's log. */
    public static Entry seal(String incident, Recorded recorded, Origin origin, Head head) {
        if (recorded.position() != head.position() + 1) {
            throw new IllegalArgumentException("Position " + recorded.position() + " cannot follow " + head.position());
        }
        Subject subject = recorded.subject();
        Event event = recorded.event();
        Envelope envelope = new Envelope(
                incident,
                recorded.position(),
                event.getClass().getSimpleName(),
                Envelopes.TYPE_REVISION,
                subject.period(),
                subject.list(),
                subject.version(),
                origin.commandId(),
                origin.digest(),
                recorded.stamp().actor(),
                recorded.stamp().time(),
                event,
                head.hash());
        return new Entry(envelope, StoredJson.MAPPER.writeValueAsBytes(envelope));
    }

    public static Entry parse(byte[] line) {
        try {
            return new Entry(Envelopes.read(line), line);
        } catch (JacksonException e) {
            throw new StorageException("The log holds a line that is not an event: " + e.getOriginalMessage(), e);
        }
    }

    public String incident() {
        return incident;
    }

    public Recorded recorded() {
        return recorded;
    }

    public long position() {
        return recorded.position();
    }

    /** The aggregate that the event belongs to. */
    public String stream() {
        return Streams.of(recorded);
    }

    public Origin origin() {
        return origin;
    }

    public String previous() {
        return previous;
    }

    public String hash() {
        String known = hash;
        if (known == null) {
            known = Sha256.of(line);
            hash = known;
        }
        return known;
    }

    public byte[] line() {
        return line.clone();
    }

    /** The line's length in bytes. */
    public int size() {
        return line.length;
    }

    public Head asHead() {
        return new Head(position(), hash(), recorded.stamp().time());
    }

    /** The event as the API shows it: the stored line, with its hash as one more field. */
    public String json() {
        return new String(line, 0, line.length - 1, UTF_8) + ",\"hash\":\"" + hash() + "\"}";
    }
}
