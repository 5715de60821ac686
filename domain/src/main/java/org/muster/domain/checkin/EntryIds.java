package org.muster.domain.checkin;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.muster.domain.roster.Roster;
import org.muster.domain.table.Column;

/** Readable ids for new entries: the request number, or else the name. */
final class EntryIds {
    private static final Pattern UNFIT = Pattern.compile("[^A-Za-z0-9_]+");
    private static final int STEM_LENGTH = 48;

    private final Set<String> taken;

    /** Counting on from the last suffix keeps thousands of namesakes linear. */
    private final Map<String, Integer> suffixes = new HashMap<>();

    EntryIds(Roster roster) {
        taken = new HashSet<>(roster.entries().keySet());
    }

    String next(Map<Column, String> row) {
        String number = row.get(Column.REQUEST_NUMBER);
        String stem = stem(number == null ? row.getOrDefault(Column.IDENTIFIER, "") : number);
        String id = stem;
        while (!taken.add(id)) {
            id = stem + "_" + suffixes.merge(stem, 2, (last, first) -> last + 1);
        }
        return id;
    }

    private static String stem(String label) {
        String words = UNFIT.matcher(label).replaceAll(" ").strip().replace(' ', '-');
        return words.isEmpty() ? "resource" : words.substring(0, Math.min(words.length(), STEM_LENGTH));
    }
}
