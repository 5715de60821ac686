package org.muster.domain.matching;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.muster.domain.phones.PhoneNumbers;

/** Readable ids for the new entries of a file. */
public final class EntryIds {
    private static final Pattern UNFIT = Pattern.compile("[^A-Za-z0-9_]+");
    private static final int STEM_LENGTH = 48;

    private final Set<String> taken;
    private final String nameless;

    /** Counting on from the last suffix keeps thousands of namesakes linear. */
    private final Map<String, Integer> suffixes = new HashMap<>();

    /** {@code nameless} stands in for a label that has no letter or digit. */
    public EntryIds(Collection<String> taken, String nameless) {
        this.taken = new HashSet<>(taken);
        this.nameless = nameless;
    }

    public String next(String label) {
        String stem = stem(label);
        String id = stem;
        while (!taken.add(id)) {
            id = stem + "_" + suffixes.merge(stem, 2, (last, first) -> last + 1);
        }
        return id;
    }

    private String stem(String label) {
        // A row takes its entry's id, and ids reach walls and field links unmasked.
        String words = UNFIT.matcher(PhoneNumbers.replace(label, " "))
                .replaceAll(" ")
                .strip()
                .replace(' ', '-');
        return words.isEmpty() ? nameless : words.substring(0, Math.min(words.length(), STEM_LENGTH));
    }
}
