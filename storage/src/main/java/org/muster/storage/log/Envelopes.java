package org.muster.storage.log;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.muster.domain.catalogue.EventTypes;
import org.muster.domain.log.Event;
import org.muster.storage.StorageException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectReader;

/** Reads a line. Its type stands near its start, so a glance there lets the event be bound in one pass, with no tree. */
final class Envelopes {
    /** Every type is in its first shape. A later one gets a higher number, and {@link #read} upcasts the earlier. */
    static final int TYPE_REVISION = 1;

    private static final Map<String, ObjectReader> READERS = new ConcurrentHashMap<>();

    private record Shape(String type, int revision) {}

    private Envelopes() {}

    static Envelope<?> read(byte[] line) {
        Shape shape = shapeOf(line);
        Class<? extends Event> type = EventTypes.named(shape.type())
                .filter(known -> shape.revision() == TYPE_REVISION)
                .orElseThrow(() -> fromNewerRelease(line));
        Envelope<?> envelope =
                READERS.computeIfAbsent(shape.type(), name -> readerOf(type)).readValue(line);
        if (!shape.equals(new Shape(envelope.type(), envelope.typeRevision()))) {
            throw notAnEvent("it names two types");
        }
        return envelope;
    }

    private static ObjectReader readerOf(Class<? extends Event> type) {
        return StoredJson.MAPPER.readerFor(
                StoredJson.MAPPER.getTypeFactory().constructParametricType(Envelope.class, type));
    }

    private static Shape shapeOf(byte[] line) {
        try (JsonParser fields = StoredJson.MAPPER.createParser(line)) {
            String type = null;
            Integer revision = null;
            fields.nextToken();
            for (String name = fields.nextName(); name != null; name = fields.nextName()) {
                JsonToken value = fields.nextToken();
                if (name.equals("type") && value == JsonToken.VALUE_STRING) {
                    type = fields.getString();
                } else if (name.equals("typeRevision")) {
                    revision = fields.getIntValue();
                }
                if (type != null && revision != null) {
                    return new Shape(type, revision);
                }
                fields.skipChildren();
            }
            throw notAnEvent("it names no type");
        }
    }

    private static StorageException fromNewerRelease(byte[] line) {
        JsonNode envelope = StoredJson.MAPPER.readTree(line);
        return new StorageException("Event %d of incident %s was written by a newer Muster; upgrade to read it."
                .formatted(
                        envelope.path("position").asLong(),
                        envelope.path("incident").asString()));
    }

    private static StorageException notAnEvent(String why) {
        return new StorageException("The log holds a line that is not an event: " + why + ".");
    }
}
