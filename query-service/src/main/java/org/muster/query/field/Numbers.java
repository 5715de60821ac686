package org.muster.query.field;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.muster.domain.content.Content;
import org.muster.domain.phones.PhoneNumbers;
import org.muster.query.masking.PhoneMask;

/** The phone numbers on a sheet. */
final class Numbers {

    private Numbers() {}

    /** Those that are left in the content as its reader gets it, and so can be tapped to call. */
    static List<String> toCall(Content shown) {
        return byPath(shown).values().stream()
                .flatMap(PhoneNumbers::in)
                .distinct()
                .toList();
    }

    /** Where a correction changed a number that {@code shown} has only as stars. Unsaid, it would pass for no change. */
    static List<String> changedUnseen(Content before, Content now, Content shown) {
        Map<String, String> old = byPath(before);
        Map<String, String> fresh = byPath(now);
        return byPath(shown).entrySet().stream()
                .filter(value -> value.getValue().contains(PhoneMask.STARS))
                .map(Map.Entry::getKey)
                .filter(path ->
                        old.containsKey(path) && PhoneMask.hidesChange(old.get(path), fresh.getOrDefault(path, "")))
                .toList();
    }

    private static Map<String, String> byPath(Content content) {
        Map<String, String> values = new LinkedHashMap<>();
        content.fields().forEach((field, value) -> values.put(field.toString(), value));
        content.texts().forEach((text, value) -> values.put(text.toString(), value));
        content.tables()
                .forEach((table, rows) -> rows.forEach(row -> row.cells()
                        .forEach((column, value) -> values.put(table + "/" + row.id() + "/" + column, value))));
        return values;
    }
}
