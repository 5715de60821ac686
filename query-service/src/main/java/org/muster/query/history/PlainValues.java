package org.muster.query.history;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** An event's data as words for a spreadsheet's cell, with no JSON in them. */
final class PlainValues {
    private static final Pattern NEW_WORD = Pattern.compile("(?<=[a-z])(?=[A-Z])");

    private PlainValues() {}

    /** A record as "name: Engine 12, leader: Ito", however deep, without its ids and empty values. A check as its code. */
    static String text(JsonNode value) {
        if (value.isArray()) {
            return value.valueStream().map(PlainValues::text).collect(Collectors.joining(", "));
        }
        if (value.isObject()) {
            return value.has("code") ? text(value.path("code")) : pairs(value).collect(Collectors.joining(", "));
        }
        return value.isNull() || value.isMissingNode() ? "" : value.asString();
    }

    /** {@code CellChanged} as "cell changed". */
    static String words(String name) {
        return NEW_WORD.matcher(name).replaceAll(" ").toLowerCase(Locale.ROOT);
    }

    private static Stream<String> pairs(JsonNode record) {
        return record.propertyStream()
                .filter(field -> !field.getKey().equals("id"))
                .flatMap(field -> {
                    if (field.getValue().isObject()) {
                        return pairs(field.getValue());
                    }
                    String text = text(field.getValue());
                    return text.isEmpty() ? Stream.empty() : Stream.of(words(field.getKey()) + ": " + text);
                });
    }
}
