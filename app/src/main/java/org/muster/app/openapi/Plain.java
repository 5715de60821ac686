package org.muster.app.openapi;

import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.muster.domain.table.Column;

/** The schemas that refer to no other. */
final class Plain {
    private static final Map<Class<?>, List<String>> TYPES_AND_FORMATS = Map.of(
            String.class, List.of("string"),
            Boolean.class, List.of("boolean"),
            Integer.class, List.of("integer", "int32"),
            Long.class, List.of("integer", "int64"),
            Double.class, List.of("number", "double"),
            Instant.class, List.of("string", "date-time"),
            LocalDate.class, List.of("string", "date"),
            ZoneId.class, List.of("string"),
            byte[].class, List.of("string", "binary"),
            Object.class, List.of("object"));

    private Plain() {}

    static Schema<Object> of(Class<?> type) {
        List<String> known = TYPES_AND_FORMATS.get(type);
        if (known == null) {
            throw new IllegalArgumentException("The OpenAPI document has no way to describe " + type);
        }
        Schema<Object> schema = typed(known.get(0));
        known.stream().skip(1).forEach(schema::setFormat);
        return schema;
    }

    static Schema<Object> typed(String type) {
        Schema<Object> schema = new JsonSchema();
        schema.addType(type);
        return schema;
    }

    static Schema<Object> choice(List<?> choices) {
        Schema<Object> schema = typed("string");
        choices.forEach(choice -> schema.addEnumItemObject(choice.toString()));
        return schema;
    }

    static Schema<Object> orNull(Schema<Object> schema) {
        if (schema.get$ref() == null) {
            schema.addType("null");
            return schema;
        }
        Schema<Object> either = new JsonSchema();
        either.addAnyOfItem(schema);
        either.addAnyOfItem(typed("null"));
        return either;
    }

    static Schema<Object> row() {
        Schema<Object> row = typed("object");
        row.setDescription("A row with every column of its table, or a roster entry, whose id is `resource`."
                + " In an import report it also has `line`, `outcome`, `changes` and, for the roster, `members`.");
        row.addProperty("row", typed("string"));
        for (Column column : Column.values()) {
            row.addProperty(
                    column.toString(),
                    switch (column.kind()) {
                        case TEXT, LONG_TEXT, CHOICE -> typed("string");
                        case TICK -> typed("boolean");
                        case COUNT -> orNull(of(Integer.class));
                        case DAY -> orNull(of(LocalDate.class));
                    });
        }
        row.setAdditionalProperties(true);
        return row;
    }
}
