package org.muster.domain.table;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.muster.domain.input.Limits;
import org.muster.domain.refusal.Reason;
import org.muster.domain.refusal.Refused;

/** Maps from a column or field to its text. */
public final class Cells {
    private static final Pattern COUNT = Pattern.compile("[0-9]{1,6}");
    private static final Pattern DAY = Pattern.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}");

    private Cells() {}

    /** An immutable copy in the enum's order, without the empty values. */
    public static <K extends Enum<K>> Map<K, String> filled(Map<K, String> values) {
        return Filled.of(values);
    }

    public static <K extends Enum<K>, V> Map<K, V> with(Map<K, V> values, K key, V value) {
        Map<K, V> changed = new EnumMap<>(key.getDeclaringClass());
        changed.putAll(values);
        changed.put(key, value);
        return Collections.unmodifiableMap(changed);
    }

    /** The cells in their kept spelling, or a refusal of the first that does not fit. */
    public static Map<Column, String> checked(List<Column> columns, Map<Column, String> typed, Limits limits) {
        Map<Column, String> cells = new EnumMap<>(Column.class);
        typed.forEach((column, value) -> cells.put(column, checked(columns, column, value, limits)));
        return filled(cells);
    }

    public static String checked(List<Column> columns, Column column, String typed, Limits limits) {
        if (!columns.contains(column)) {
            throw invalidChoice("column", column.toString(), columns);
        }
        String text = column.kind() == CellKind.LONG_TEXT ? limits.text(column, typed) : limits.field(column, typed);
        String bare = text.strip();
        return switch (column.kind()) {
            case TEXT, LONG_TEXT -> text;
            case COUNT -> bare.isEmpty() ? "" : count(bare);
            case DAY -> bare.isEmpty() ? "" : day(bare);
            case TICK -> choice(column, bare, List.of("true", "false")).equals("true") ? "true" : "";
            case CHOICE -> choice(column, bare, column.choices());
        };
    }

    private static String count(String text) {
        if (!COUNT.matcher(text).matches()) {
            throw Reason.INVALID_COUNT.refuse(text);
        }
        return Integer.valueOf(text).toString();
    }

    private static String day(String text) {
        try {
            if (DAY.matcher(text).matches()) {
                return LocalDate.parse(text).toString();
            }
            throw Reason.INVALID_DAY.refuse(text);
        } catch (DateTimeParseException notInTheCalendar) {
            throw Reason.INVALID_DAY.refuse(text);
        }
    }

    private static String choice(Column column, String text, List<String> choices) {
        if (!text.isEmpty() && !choices.contains(text)) {
            throw invalidChoice(column.toString(), text, choices);
        }
        return text;
    }

    private static Refused invalidChoice(String field, String value, List<?> choices) {
        return Reason.INVALID_CHOICE.refuse(
                field, value, choices.stream().map(Object::toString).collect(Collectors.joining(", ")));
    }
}
