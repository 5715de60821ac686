package org.muster.app.openapi;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.media.Discriminator;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.muster.command.intake.StrictBinding;
import org.muster.domain.catalogue.CommandTypes;
import org.muster.domain.catalogue.EventTypes;
import org.muster.domain.decision.Command;
import org.muster.domain.log.Event;
import org.muster.domain.table.Row;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/**
 * Describes types by the rule that {@link StrictBinding} reads them by: a record is its components, each required unless
 * {@code @Nullable}, and an enum is its outside spellings. Springdoc's own reading would follow getters instead.
 */
final class Schemas {
    private final Map<Class<?>, String> names = new HashMap<>();
    private final Map<String, Schema<?>> named = new TreeMap<>();

    Map<String, Schema<?>> named() {
        return named;
    }

    Schema<Object> of(Class<?> type) {
        return of(ResolvableType.forClass(type));
    }

    Schema<Object> of(ResolvableType type) {
        Class<?> raw = ClassUtils.resolvePrimitiveIfNecessary(type.toClass());
        if (raw == Command.class) {
            return reference(raw, this::commands);
        }
        if (raw == Event.class) {
            return reference(raw, this::events);
        }
        if (raw.isRecord()) {
            return type.hasGenerics() ? record(type) : reference(raw, () -> record(type));
        }
        if (raw.isEnum()) {
            return reference(raw, () -> Plain.choice(Arrays.asList(raw.getEnumConstants())));
        }
        if (Collection.class.isAssignableFrom(raw)) {
            Schema<Object> list = Plain.typed("array");
            list.setItems(of(type.asCollection().getGeneric()));
            return list;
        }
        return raw == Map.class ? map(type.getGeneric(0), type.getGeneric(1)) : Plain.of(raw);
    }

    /** A request's record, which has no room for other fields. */
    Schema<Object> closed(Class<?> type) {
        return reference(type, () -> {
            Schema<Object> schema = record(ResolvableType.forClass(type));
            schema.setAdditionalProperties(false);
            return schema;
        });
    }

    /** Only a row, whose keys are the columns of its table, is a map to values of mixed types. */
    private Schema<Object> map(ResolvableType keys, ResolvableType values) {
        if (values.toClass() == Object.class) {
            return reference(Row.class, Plain::row);
        }
        Schema<Object> map = Plain.typed("object");
        map.setAdditionalProperties(of(values));
        if (keys.toClass().isEnum()) {
            map.setPropertyNames(of(keys));
        }
        return map;
    }

    private Schema<Object> commands() {
        Schema<Object> any = new JsonSchema();
        any.setDiscriminator(new Discriminator().propertyName("type"));
        CommandTypes.ALL.forEach(type -> any.addOneOfItem(reference(type, () -> command(type))));
        return any;
    }

    private Schema<Object> command(Class<? extends Command> type) {
        Schema<Object> command = Plain.typed("object");
        add(command, "commandId", Plain.typed("string"), false);
        add(command, "type", Plain.choice(List.of(type.getSimpleName())), false);
        addComponents(command, ResolvableType.forClass(type));
        command.getProperties().forEach(Schemas::widenCell);
        add(command, "unlessSignedAfter", Plain.of(Integer.class), true);
        add(command, "author", Plain.typed("string"), true);
        command.setAdditionalProperties(false);
        return command;
    }

    /** A cell is kept as text, but a count or a tick may be sent as what it is. */
    private static void widenCell(String name, Schema<?> field) {
        if (name.equals("cells") && field.getAdditionalProperties() instanceof Schema<?> cell) {
            widenCell("value", cell);
        } else if (Set.of("persons", "previous", "value").contains(name) && field.get$ref() == null) {
            List.of("integer", "boolean", "null").forEach(field::addType);
        }
    }

    private Schema<Object> events() {
        Schema<Object> any = new JsonSchema();
        any.setDescription("The one that the event's `type` names.");
        EventTypes.ALL.forEach(type -> any.addAnyOfItem(of(type)));
        return any;
    }

    private Schema<Object> record(ResolvableType type) {
        Schema<Object> record = Plain.typed("object");
        addComponents(record, type);
        return record;
    }

    private void addComponents(Schema<Object> object, ResolvableType record) {
        for (RecordComponent part : record.toClass().getRecordComponents()) {
            ResolvableType type = ResolvableType.forType(part.getGenericType(), record);
            if (part.getAccessor().isAnnotationPresent(JsonUnwrapped.class)) {
                addComponents(object, type);
            } else {
                add(object, part.getName(), of(type), part.getAnnotatedType().isAnnotationPresent(Nullable.class));
            }
        }
    }

    private static void add(Schema<Object> object, String name, Schema<Object> value, boolean optional) {
        object.addProperty(name, optional ? Plain.orNull(value) : value);
        if (!optional) {
            object.addRequiredItem(name);
        }
    }

    private Schema<Object> reference(Class<?> type, Supplier<Schema<Object>> definition) {
        String name = names.get(type);
        if (name == null) {
            name = nameFor(type);
            names.put(type, name);
            Schema<Object> defined = definition.get();
            defined.setTitle(name);
            named.put(name, defined);
        }
        Schema<Object> reference = new JsonSchema();
        reference.set$ref(Components.COMPONENTS_SCHEMAS_REF + name);
        return reference;
    }

    /** A nested type takes its owner's name too, and the second of two namesakes takes its package's. */
    private String nameFor(Class<?> type) {
        String name = type.getSimpleName();
        Class<?> enclosing = type.getEnclosingClass();
        String owner = enclosing == null ? "" : enclosing.getSimpleName().replaceFirst("(Routes|View|s)$", "");
        String full = name.contains(owner) ? name : owner + name;
        return names.containsValue(full) ? capabilityOf(type) + full : full;
    }

    static String capabilityOf(Class<?> type) {
        return StringUtils.capitalize(StringUtils.unqualify(type.getPackageName()));
    }
}
