package org.muster.storage.archive;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.storage.StorageException;
import org.muster.storage.log.StoredTime;
import org.muster.storage.proof.Flaw;
import org.muster.storage.proof.Occasion;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/**
 * A JSON object of a manifest or a checkpoint. A file from outside may leave nothing out, add nothing, and say nothing
 * twice; one that does is a {@link Flaw}. Starting and compiling Jackson's binder for these two would take a fifth of a
 * large archive's check.
 */
final class Members {
    private static final JsonFactory JSON = new JsonFactory();

    private final String path;
    private final Map<String, Object> untaken = new HashMap<>();

    private Members(String path, JsonParser json) {
        this.path = path;
        for (String name = json.nextName(); name != null; name = json.nextName()) {
            json.nextToken();
            require(untaken.put(name, valueAt(json)) == null);
        }
    }

    /** @param path of the file that holds it */
    static Members read(String path, byte[] object) {
        try (JsonParser json = JSON.createParser(ObjectReadContext.empty(), object)) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                throw Flaw.ARCHIVE_FILE_CHANGED.refuse(path);
            }
            Members members = new Members(path, json);
            members.require(json.nextToken() == null);
            return members;
        } catch (JacksonException malformed) {
            throw Flaw.ARCHIVE_FILE_CHANGED.refuse(path);
        }
    }

    String text(String name) {
        return as(String.class, untaken.remove(name));
    }

    long number(String name) {
        return as(Long.class, untaken.remove(name));
    }

    Instant time(String name) {
        return as(Instant.class, StoredTime.parse(text(name)).orElse(null));
    }

    Occasion occasion(String name) {
        try {
            return Occasion.spelt(text(name));
        } catch (StorageException unknown) {
            throw Flaw.ARCHIVE_FILE_CHANGED.refuse(path);
        }
    }

    List<Members> objects(String name) {
        List<?> items = as(List.class, untaken.remove(name));
        return items.stream().map(item -> as(Members.class, item)).toList();
    }

    /** Gives back what was made of the members, if that took them all. */
    <T> T whole(T made) {
        require(untaken.isEmpty());
        return made;
    }

    /** Any other value stands as its token, which nothing takes. */
    private Object valueAt(JsonParser json) {
        return switch (json.currentToken()) {
            case VALUE_STRING -> json.getString();
            case VALUE_NUMBER_INT -> json.getLongValue();
            case START_OBJECT -> new Members(path, json);
            case START_ARRAY -> itemsAt(json);
            default -> json.currentToken();
        };
    }

    private List<Object> itemsAt(JsonParser json) {
        List<Object> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            items.add(valueAt(json));
        }
        return items;
    }

    private <T> T as(Class<T> type, @Nullable Object value) {
        if (!type.isInstance(value)) {
            throw Flaw.ARCHIVE_FILE_CHANGED.refuse(path);
        }
        return type.cast(value);
    }

    private void require(boolean holds) {
        if (!holds) {
            throw Flaw.ARCHIVE_FILE_CHANGED.refuse(path);
        }
    }
}
