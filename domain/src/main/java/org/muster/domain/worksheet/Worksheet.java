package org.muster.domain.worksheet;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Categories and lines by id, in the order in which they came. A line has the id of its list, whether or not that
 * exists yet. Once it does, the list's own block 3 and block 6 stand in for the line's.
 */
public record Worksheet(Map<String, Category> categories, Map<String, Line> lines) {
    public static final Worksheet EMPTY = new Worksheet(Map.of(), Map.of());

    public Worksheet {
        categories = Collections.unmodifiableMap(new LinkedHashMap<>(categories));
        lines = Collections.unmodifiableMap(new LinkedHashMap<>(lines));
    }

    public Line line(String id) {
        return lines.getOrDefault(id, Line.BLANK);
    }

    public Worksheet withoutLines(Predicate<String> dropped) {
        Map<String, Line> kept = new LinkedHashMap<>(lines);
        kept.keySet().removeIf(dropped);
        return new Worksheet(categories, kept);
    }

    Worksheet withLine(String id, Line line) {
        Map<String, Line> changed = new LinkedHashMap<>(lines);
        changed.put(id, line);
        return new Worksheet(categories, changed);
    }

    /** The counts of a category that is taken away stay, and are there if it is put back. */
    Worksheet withCategory(String id, @Nullable Category category) {
        Map<String, Category> changed = new LinkedHashMap<>(categories);
        changed.compute(id, (key, earlier) -> category);
        return new Worksheet(changed, lines);
    }
}
