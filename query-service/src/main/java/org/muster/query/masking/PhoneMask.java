package org.muster.query.masking;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.muster.domain.content.Content;
import org.muster.domain.phones.PhoneNumbers;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** Replaces every phone number with the same stars, whatever its length. */
public final class PhoneMask {
    public static final String STARS = "***-****";

    private PhoneMask() {}

    /** Masks every field, but for the communication lines that are ticked as emergency contacts. */
    public static Content apply(Content content) {
        return apply(content, content);
    }

    /** Masks an earlier revision, of whose emergency lines it spares only those that the list still has as they were. */
    public static Content apply(Content content, Content now) {
        Set<Row> spared = now.rows(Table.COMMUNICATIONS).stream()
                .filter(row -> row.isTicked(Column.EMERGENCY))
                .collect(Collectors.toSet());
        Map<Table, List<Row>> tables = content.withRows((table, rows) -> rows.stream()
                        .map(row -> spared.contains(row) ? row : apply(row))
                        .toList())
                .tables();
        return new Content(masked(content.fields(), field -> true), masked(content.texts(), text -> true), tables);
    }

    public static String apply(String text) {
        return PhoneNumbers.replace(text, STARS);
    }

    /** Whether two texts have different numbers behind their stars, which whoever reads them masked cannot see. */
    public static boolean hidesChange(String before, String now) {
        return !digitsHiddenIn(before).equals(digitsHiddenIn(now));
    }

    private static List<String> digitsHiddenIn(String text) {
        return PhoneNumbers.in(text).map(number -> number.replaceAll("\\D", "")).toList();
    }

    private static Row apply(Row row) {
        return new Row(row.id(), masked(row.cells(), PhoneMask::isTyped));
    }

    /** Ids are never printed, and link one row to another. */
    private static boolean isTyped(Column column) {
        return switch (column.kind()) {
            case TEXT, LONG_TEXT -> !column.isLink();
            case COUNT, TICK, DAY, CHOICE -> false;
        };
    }

    private static <K> Map<K, String> masked(Map<K, String> values, Predicate<K> isTyped) {
        Map<K, String> masked = new HashMap<>(values);
        masked.replaceAll((key, value) -> isTyped.test(key) ? apply(value) : value);
        return masked;
    }
}
