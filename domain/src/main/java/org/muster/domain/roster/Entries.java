package org.muster.domain.roster;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.muster.domain.table.Row;

/**
 * An immutable map in insertion order that grows without being copied: an import is hundreds of events, and a copy for
 * each would make it quadratic. Each change is a layer, and layers of like size merge, so there are only ever a few.
 */
final class Entries extends AbstractMap<String, Row> {
    /** Oldest first. Listing the entries merges them into one, which changes nothing that a reader can see. */
    private volatile List<Map<String, Row>> layers;

    private Entries(List<Map<String, Row>> layers) {
        this.layers = layers;
    }

    static Entries of(Map<String, Row> entries) {
        return entries instanceof Entries own ? own : new Entries(List.of(new LinkedHashMap<>(entries)));
    }

    Entries with(List<Row> changed) {
        Map<String, Row> top = new LinkedHashMap<>();
        changed.forEach(entry -> top.put(entry.id(), entry));
        List<Map<String, Row>> stack = new ArrayList<>(layers);
        int kept = stack.size();
        for (int size = top.size(); kept > 0 && stack.get(kept - 1).size() <= 2 * size; kept--) {
            size += stack.get(kept - 1).size();
        }
        stack.add(top);
        List<Map<String, Row>> small = stack.subList(kept, stack.size());
        Map<String, Row> merged = merged(small);
        small.clear();
        stack.add(merged);
        return new Entries(stack);
    }

    @Override
    public @Nullable Row get(Object id) {
        Row newest = null;
        for (Map<String, Row> layer : layers) {
            newest = layer.getOrDefault(id, newest);
        }
        return newest;
    }

    @Override
    public boolean containsKey(Object id) {
        return get(id) != null;
    }

    @Override
    public Set<Entry<String, Row>> entrySet() {
        List<Map<String, Row>> seen = layers;
        Map<String, Row> all = seen.size() == 1 ? seen.get(0) : merged(seen);
        layers = List.of(all);
        return Collections.unmodifiableMap(all).entrySet();
    }

    private static Map<String, Row> merged(List<Map<String, Row>> layers) {
        Map<String, Row> all = new LinkedHashMap<>();
        layers.forEach(all::putAll);
        return all;
    }
}
