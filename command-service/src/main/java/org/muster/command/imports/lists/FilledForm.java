package org.muster.command.imports.lists;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.muster.command.imports.Wording;

/** One page or message of a 204, as rows: the first resource and the first line of block 8 are in row 1, and so on. */
final class FilledForm {
    /** The first number of seven digits or more, with what leads up to it, as in "Ann Ríos, cell (907) 555-0100". */
    private static final Pattern NUMBER = Pattern.compile(
            "(?i)[ ,;:/|–-]{0,5}+((?:\\b(?:cell?|tel|phone|ph|mobile|radio)[.:]? {0,3})?[+(]{0,2}[0-9](?:[ ().-]{0,3}[0-9]){6})");

    private final int line;
    private final NavigableMap<Integer, Map<ListField, String>> rows = new TreeMap<>();
    private final Map<Stated, String> stated = new EnumMap<>(Stated.class);

    /** @param line its page, or the number of its message */
    FilledForm(int line) {
        this.line = line;
    }

    int line() {
        return line;
    }

    Collection<Map<ListField, String>> rows() {
        return rows.values();
    }

    Map<Stated, String> stated() {
        return stated;
    }

    void put(int row, ListField field, String text) {
        String tidy = field.tidy(text);
        if (!tidy.isEmpty()) {
            rows.computeIfAbsent(row, absent -> new EnumMap<>(ListField.class)).put(field, tidy);
        }
    }

    /** Boxes that say one thing together, such as a date and a time, are given in their order. */
    void state(Stated what, String separator, String... texts) {
        String text = Stream.of(texts)
                .map(Wording::tidy)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(separator));
        if (!text.isEmpty()) {
            stated.put(what, text);
        }
    }

    /** A box of block 4 that holds a name and a number together. */
    void putPerson(ListField name, ListField contact, String text) {
        int slash = text.indexOf(" / ");
        Matcher number = NUMBER.matcher(text);
        boolean numbered = number.find();
        if (slash >= 0 && (!numbered || slash <= number.start())) {
            put(1, name, text.substring(0, slash));
            put(1, contact, text.substring(slash + 3));
        } else {
            put(1, name, numbered ? text.substring(0, number.start()) : text);
            put(1, contact, numbered ? text.substring(number.start(1)) : "");
        }
    }

    /** A box of block 8 that holds a name and a function together. The slash in A/G or 22/22A parts nothing. */
    void putChannel(int row, String text) {
        String[] parts = text.split(text.contains(" / ") ? " / " : "(?<=[^/]{3})/(?=\\p{L}{3})", 2);
        put(row, ListField.CHANNEL, parts[0]);
        put(row, ListField.FUNCTION, parts.length == 2 ? parts[1] : "");
    }

    /** Which list it is a page of. */
    List<String> place() {
        return ListField.placeOf(rows.getOrDefault(1, Map.of()));
    }
}
