package org.muster.storage.log;

import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.muster.domain.catalogue.EventTypes;
import org.muster.domain.log.Actor;
import org.muster.domain.log.Event;
import org.muster.storage.StorageException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.ObjectReader;

/** Reads a line in one pass. The envelope's fields have a fixed order, in which the type comes before its data. */
final class Envelopes {
    /** Every type is in its first shape. A later one gets a higher number, and {@link #read} upcasts the earlier. */
    static final int TYPE_REVISION = 1;

    private static final Map<Class<?>, ObjectReader> READERS = new ConcurrentHashMap<>();

    private final JsonParser json;

    private Envelopes(JsonParser json) {
        this.json = json;
    }

    static Envelope read(byte[] line) {
        try (JsonParser json = StoredJson.MAPPER.createParser(line)) {
            return new Envelopes(json).envelope();
        }
    }

    private Envelope envelope() {
        require(json.nextToken() == JsonToken.START_OBJECT, "it is no JSON object");
        String incident = text("incident");
        long position = at("position", JsonToken.VALUE_NUMBER_INT).getLongValue();
        String name = text("type");
        int revision = at("typeRevision", JsonToken.VALUE_NUMBER_INT).getIntValue();
        Class<? extends Event> type = EventTypes.named(name)
                .filter(known -> revision == TYPE_REVISION)
                .orElseThrow(() -> new StorageException(
                        "Event %d of incident %s was written by a newer Muster; upgrade to read it."
                                .formatted(position, incident)));
        Envelope envelope = new Envelope(
                incident,
                position,
                name,
                revision,
                textOrNull("period"),
                textOrNull("list"),
                isNull("version", JsonToken.VALUE_NUMBER_INT) ? null : json.getIntValue(),
                text("commandId"),
                text("commandDigest"),
                actor(),
                time(),
                READERS.computeIfAbsent(type, Envelopes::readerOf).readValue(at("data", JsonToken.START_OBJECT)),
                text("previous"));
        require(json.nextToken() == JsonToken.END_OBJECT && json.nextToken() == null, "it goes on past its end");
        return envelope;
    }

    private Actor actor() {
        at("actor", JsonToken.START_OBJECT);
        Actor actor = new Actor(text("id"), text("name"));
        require(json.nextToken() == JsonToken.END_OBJECT, "its actor has more than an id and a name");
        return actor;
    }

    private Instant time() {
        return StoredTime.parse(text("time")).orElseThrow(() -> notAnEvent("its time cannot be read"));
    }

    private String text(String field) {
        return at(field, JsonToken.VALUE_STRING).getString();
    }

    private @Nullable String textOrNull(String field) {
        return isNull(field, JsonToken.VALUE_STRING) ? null : json.getString();
    }

    private JsonParser at(String field, JsonToken kind) {
        if (isNull(field, kind)) {
            throw lacks(field);
        }
        return json;
    }

    /** Moves to the next field's value. The field must have this name, and hold null or a value of this kind. */
    private boolean isNull(String field, JsonToken kind) {
        JsonToken found = field.equals(json.nextName()) ? json.nextToken() : null;
        if (found != kind && found != JsonToken.VALUE_NULL) {
            throw lacks(field);
        }
        return found != kind;
    }

    private static ObjectReader readerOf(Class<?> type) {
        return StoredJson.MAPPER.readerFor(type).without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw notAnEvent(otherwise);
        }
    }

    private static StorageException lacks(String field) {
        return notAnEvent("it has no proper \"" + field + "\" where that belongs");
    }

    private static StorageException notAnEvent(String why) {
        return new StorageException("The log holds a line that is not an event: " + why + ".");
    }
}
