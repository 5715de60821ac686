package org.muster.domain.worksheet;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.muster.domain.table.Cells;

/** One Division's or Group's line. {@code required} holds counts as text, by category. Empty cells are left out. */
public record Line(Map<LineField, String> fields, Map<String, String> required) {
    public static final Line BLANK = new Line(Map.of(), Map.of());

    public Line {
        fields = Cells.filled(fields);
        Map<String, String> filled = new TreeMap<>(required);
        filled.values().removeIf(String::isEmpty);
        required = Collections.unmodifiableMap(filled);
    }

    public String get(LineField field) {
        return fields.getOrDefault(field, "");
    }

    public String get(LineField field, @Nullable String category) {
        return category == null ? get(field) : required.getOrDefault(category, "");
    }

    public Line with(LineField field, @Nullable String category, String value) {
        if (category == null) {
            return new Line(Cells.with(fields, field, value), required);
        }
        Map<String, String> changed = new TreeMap<>(required);
        changed.put(category, value);
        return new Line(fields, changed);
    }
}
