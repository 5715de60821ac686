package org.muster.command.intake;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.domain.refusal.Reason;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Binds JSON to a record. The record is the schema: a component is required unless it is {@code @Nullable}, and any
 * other field is refused, so that a misspelt one cannot drop a value unseen. Where text is wanted, a number or a boolean
 * is taken as its text, and null as the empty text.
 */
public final class StrictBinding {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    /** Reflection on records is slow, and every keystroke comes through here. */
    private static final ClassValue<Map<String, Part>> PARTS = new ClassValue<>() {
        @Override
        protected Map<String, Part> computeValue(Class<?> type) {
            Map<String, Part> parts = new LinkedHashMap<>();
            for (RecordComponent component : type.getRecordComponents()) {
                parts.put(
                        component.getName(),
                        new Part(
                                component.getGenericType(),
                                component.getAnnotatedType().isAnnotationPresent(Nullable.class)));
            }
            return parts;
        }
    };

    private record Part(Type type, boolean optional) {}

    private StrictBinding() {}

    public static <T> T bind(JsonNode json, Class<T> type) {
        return JsonMapper.shared().treeToValue(checked(json, type, ""), type);
    }

    private static JsonNode checked(JsonNode json, Type type, String path) {
        if (type instanceof ParameterizedType generic) {
            Type[] of = generic.getActualTypeArguments();
            return generic.getRawType() == List.class
                    ? list(json, of[0], path)
                    : map(json, (Class<?>) of[0], of[1], path);
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isRecord()) {
            return record(json, PARTS.get(plain), path);
        }
        if (plain.isEnum()) {
            return NODES.stringNode(choice(text(json, path), plain, path));
        }
        if (plain == String.class) {
            return NODES.stringNode(text(json, path));
        }
        if (plain == Instant.class) {
            return NODES.stringNode(instant(text(json, path), path).toString());
        }
        if (plain == int.class || plain == Integer.class) {
            return require(json, json.isIntegralNumber() && json.canConvertToInt(), path, "a whole number");
        }
        if (plain == long.class || plain == Long.class) {
            return require(json, json.isIntegralNumber() && json.canConvertToLong(), path, "a whole number");
        }
        if (plain == boolean.class || plain == Boolean.class) {
            return require(json, json.isBoolean(), path, "true or false");
        }
        return require(json, json.isObject(), path, "an object");
    }

    private static JsonNode record(JsonNode json, Map<String, Part> parts, String path) {
        for (String name : require(json, json.isObject(), path, "an object").propertyNames()) {
            if (!parts.containsKey(name)) {
                throw Reason.MALFORMED.refuse("there is no field \"" + inside(path, name) + "\"; the fields are "
                        + String.join(", ", parts.keySet()));
            }
        }
        ObjectNode checked = NODES.objectNode();
        parts.forEach((name, part) -> {
            JsonNode value = json.path(name);
            if (value.isMissingNode() && !part.optional()) {
                throw Reason.MALFORMED.refuse("\"" + inside(path, name) + "\" is missing");
            }
            if (!part.optional() || json.hasNonNull(name)) {
                checked.set(name, checked(value, part.type(), inside(path, name)));
            }
        });
        return checked;
    }

    private static JsonNode list(JsonNode json, Type element, String path) {
        ArrayNode checked = NODES.arrayNode();
        for (JsonNode value : require(json, json.isArray(), path, "a list")) {
            checked.add(checked(value, element, path + "[" + checked.size() + "]"));
        }
        return checked;
    }

    private static JsonNode map(JsonNode json, Class<?> keys, Type values, String path) {
        ObjectNode checked = NODES.objectNode();
        require(json, json.isObject(), path, "an object")
                .forEachEntry((key, value) ->
                        checked.set(choice(key, keys, path), checked(value, values, inside(path, key))));
        return checked;
    }

    private static String text(JsonNode json, String path) {
        return json.isNull()
                ? ""
                : require(json, json.isValueNode(), path, "text").asString();
    }

    private static String choice(String value, Class<?> type, String path) {
        List<String> choices =
                Arrays.stream(type.getEnumConstants()).map(Object::toString).toList();
        if (!choices.contains(value)) {
            throw Reason.INVALID_CHOICE.refuse(path, value, String.join(", ", choices));
        }
        return value;
    }

    private static Instant instant(String text, String path) {
        try {
            return OffsetDateTime.parse(text).toInstant();
        } catch (DateTimeParseException e) {
            throw Reason.MALFORMED.refuse(
                    "\"" + path + "\" must be a time with an offset, like 2026-07-14T06:00:00-06:00");
        }
    }

    private static JsonNode require(JsonNode json, boolean fits, String path, String wanted) {
        if (!fits) {
            throw Reason.MALFORMED.refuse("\"" + path + "\" must be " + wanted);
        }
        return json;
    }

    private static String inside(String path, String name) {
        return path.isEmpty() ? name : path + "." + name;
    }
}
