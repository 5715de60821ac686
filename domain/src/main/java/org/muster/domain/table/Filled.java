package org.muster.domain.table;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The texts of some of an enum's constants: immutable, in the enum's order, and none empty. A row fills a handful of
 * the dozens of columns, for each of which an {@code EnumMap} would keep a slot.
 */
final class Filled<K extends Enum<K>> extends AbstractMap<K, String> {
    private final List<K> keys;
    private final String[] texts;

    private Filled(List<K> keys, String[] texts) {
        this.keys = keys;
        this.texts = texts;
    }

    static <K extends Enum<K>> Filled<K> of(Map<K, String> values) {
        if (values instanceof Filled<K> own) {
            return own;
        }
        List<K> keys = new ArrayList<>(values.size());
        values.forEach((key, text) -> {
            if (!text.isEmpty()) {
                keys.add(key);
            }
        });
        Collections.sort(keys);
        String[] texts = new String[keys.size()];
        Arrays.setAll(texts, i -> values.get(keys.get(i)));
        return new Filled<>(List.copyOf(keys), texts);
    }

    @Override
    public @Nullable String get(Object key) {
        for (int i = 0; i < texts.length; i++) {
            if (keys.get(i) == key) {
                return texts[i];
            }
        }
        return null;
    }

    @Override
    public boolean containsKey(Object key) {
        return get(key) != null;
    }

    @Override
    public Set<Entry<K, String>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return texts.length;
            }

            @Override
            public Iterator<Entry<K, String>> iterator() {
                return new Entries();
            }
        };
    }

    private final class Entries implements Iterator<Entry<K, String>> {
        private int next;

        @Override
        public boolean hasNext() {
            return next < texts.length;
        }

        @Override
        public Entry<K, String> next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            return Map.entry(keys.get(next), texts[next++]);
        }
    }
}
