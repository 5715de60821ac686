package org.muster.domain.period;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map in insertion order, for values that are replaced far more often than they are added. A replacement
 * shares the ids and copies one array, so an edit costs about the same in a period of ten lists or of a hundred.
 */
public final class ById<V> extends AbstractMap<String, V> {
    private final Map<String, Integer> slots;
    private final List<V> values;

    private ById(Map<String, Integer> slots, List<V> values) {
        this.slots = slots;
        this.values = values;
    }

    public static <V> ById<V> of(Map<String, V> map) {
        if (map instanceof ById<V> own) {
            return own;
        }
        Map<String, Integer> slots = new LinkedHashMap<>();
        map.keySet().forEach(id -> slots.put(id, slots.size()));
        return new ById<>(slots, new ArrayList<>(map.values()));
    }

    public ById<V> with(String id, V value) {
        List<V> changed = new ArrayList<>(values);
        Integer slot = slots.get(id);
        if (slot != null) {
            changed.set(slot, value);
            return new ById<>(slots, changed);
        }
        Map<String, Integer> more = new LinkedHashMap<>(slots);
        more.put(id, changed.size());
        changed.add(value);
        return new ById<>(more, changed);
    }

    /** Where an id stands in the order, or -1. */
    public int indexOf(String id) {
        return slots.getOrDefault(id, -1);
    }

    @Override
    public @Nullable V get(Object id) {
        Integer slot = slots.get(id);
        return slot == null ? null : values.get(slot);
    }

    @Override
    public boolean containsKey(Object id) {
        return slots.containsKey(id);
    }

    @Override
    public int size() {
        return values.size();
    }

    @Override
    public Collection<V> values() {
        return Collections.unmodifiableList(values);
    }

    @Override
    public Set<Entry<String, V>> entrySet() {
        Map<String, V> entries = new LinkedHashMap<>();
        slots.forEach((id, slot) -> entries.put(id, values.get(slot)));
        return Collections.unmodifiableMap(entries).entrySet();
    }
}
