package org.muster.storage.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.muster.domain.catalogue.EventTypes;
import org.muster.domain.log.Event;
import org.muster.domain.log.Recorded;
import org.muster.domain.log.Stamp;
import org.muster.domain.log.Subject;
import org.muster.storage.StorageException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectReader;

/** An event as the log keeps it: one line of UTF-8 JSON, whose bytes are hashed, stored and copied, but never rewritten. */
public final class Entry {
    /** Every type is in its first shape. A later one gets a higher number, and {@link #decode} upcasts the earlier. */
    private static final int TYPE_REVISION = 1;

    private static final ObjectReader ENVELOPES =
            StoredJson.MAPPER.readerFor(new TypeReference<Envelope<JsonNode>>() {});

    private final String incident;
    private final Recorded recorded;
    private final Origin origin;
    private final String previous;
    private final byte[] line;
    private final String hash;

    private Entry(Envelope<?> envelope, Event event, byte[] line) {
        this.incident = envelope.incident();
        this.recorded = new Recorded(
                new Stamp(envelope.position(), envelope.time(), envelope.actor()),
                new Subject(envelope.period(), envelope.list(), envelope.version()),
                event);
        this.origin = new Origin(envelope.commandId(), envelope.commandDigest());
        this.previous = envelope.previous();
        this.line = line;
        this.hash = Sha256.of(line);
    }

    /** Chains an event to the head of its incident's log. */
    public static Entry seal(String incident, Recorded recorded, Origin origin, Head head) {
        if (recorded.position() != head.position() + 1) {
            throw new IllegalArgumentException("Position " + recorded.position() + " cannot follow " + head.position());
        }
        Subject subject = recorded.subject();
        Event event = recorded.event();
        Envelope<Event> envelope = new Envelope<>(
                incident,
                recorded.position(),
                event.getClass().getSimpleName(),
                TYPE_REVISION,
                subject.period(),
                subject.list(),
                subject.version(),
                origin.commandId(),
                origin.digest(),
                recorded.stamp().actor(),
                recorded.stamp().time(),
                event,
                head.hash());
        return new Entry(envelope, event, StoredJson.MAPPER.writeValueAsBytes(envelope));
    }

    public static Entry parse(byte[] line) {
        try {
            Envelope<JsonNode> envelope = ENVELOPES.readValue(line);
            return new Entry(envelope, decode(envelope), line);
        } catch (JacksonException e) {
            throw new StorageException("The log holds a line that is not an event: " + e.getOriginalMessage(), e);
        }
    }

    private static Event decode(Envelope<JsonNode> envelope) {
        Class<? extends Event> type = EventTypes.named(envelope.type())
                .filter(known -> envelope.typeRevision() == TYPE_REVISION)
                .orElseThrow(() -> new StorageException(
                        "Event %d of incident %s was written by a newer Muster; upgrade to read it."
                                .formatted(envelope.position(), envelope.incident())));
        return StoredJson.MAPPER.treeToValue(envelope.data(), type);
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
        return hash;
    }

    public byte[] line() {
        return line.clone();
    }

    /** The line's length in bytes. */
    public int size() {
        return line.length;
    }

    public Head asHead() {
        return new Head(position(), hash, recorded.stamp().time());
    }

    /** The event as the API shows it: the stored line, with its hash as one more field. */
    public String json() {
        return new String(line, 0, line.length - 1, UTF_8) + ",\"hash\":\"" + hash + "\"}";
    }
}
