package org.muster.query.field;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.muster.domain.content.Content;
import org.muster.query.masking.PhoneMask;

/** Where a correction changed a phone number that its reader sees only as stars. Unsaid, it would pass for no change. */
final class MaskedChanges {

    private MaskedChanges() {}

    /** {@code shown} is {@code now} as its reader gets it. */
    static List<String> between(Content before, Content now, Content shown) {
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
