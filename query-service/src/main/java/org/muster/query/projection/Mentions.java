package org.muster.query.projection;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.muster.domain.input.PlainText;
import org.muster.domain.table.Column;

/**
 * Whom and what some events mention, in four bytes a term. It may claim a term that it was never given, but never denies
 * one that it was, so it only ever tells a reader where not to look.
 */
public final class Mentions {
    static final Mentions NONE = new Mentions(new int[0]);

    /** Sorted. The language fixes a string's hash code, so these can be saved. */
    @JsonValue
    private final int[] hashes;

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    private Mentions(int[] hashes) {
        this.hashes = hashes;
    }

    public static String person(String account) {
        return "person/" + account;
    }

    public static String type(String eventType) {
        return "type/" + eventType;
    }

    public static String entry(String resource) {
        return "entry/" + resource;
    }

    public static String name(String identifier) {
        return "name/" + PlainText.folded(identifier);
    }

    /** The terms by which a row of block 5 with these cells can be found. */
    static List<String> resource(Map<Column, String> cells) {
        String resource = cells.get(Column.RESOURCE);
        String identifier = cells.get(Column.IDENTIFIER);
        List<String> terms = new ArrayList<>(2);
        if (resource != null) {
            terms.add(entry(resource));
        }
        if (identifier != null) {
            terms.add(name(identifier));
        }
        return terms;
    }

    public boolean mayIncludeAny(Collection<String> terms) {
        return terms.stream().anyMatch(this::mayInclude);
    }

    Mentions with(Collection<String> terms) {
        int[] all = hashes;
        int count = hashes.length;
        for (String term : terms) {
            if (!mayInclude(term)) {
                all = count < all.length ? all : Arrays.copyOf(all, count + terms.size());
                all[count++] = term.hashCode();
            }
        }
        if (count == hashes.length) {
            return this;
        }
        Arrays.sort(all, 0, count);
        return new Mentions(Arrays.copyOf(all, count));
    }

    private boolean mayInclude(String term) {
        return Arrays.binarySearch(hashes, term.hashCode()) >= 0;
    }
}
