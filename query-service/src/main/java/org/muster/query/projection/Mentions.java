package org.muster.query.projection;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    static Stream<String> resource(Map<Column, String> cells) {
        return Stream.concat(
                Stream.ofNullable(cells.get(Column.RESOURCE)).map(Mentions::entry),
                Stream.ofNullable(cells.get(Column.IDENTIFIER)).map(Mentions::name));
    }

    public boolean mayIncludeAny(Collection<String> terms) {
        return terms.stream().anyMatch(this::mayInclude);
    }

    Mentions with(Stream<String> terms) {
        int[] fresh = terms.filter(term -> !mayInclude(term))
                .mapToInt(String::hashCode)
                .toArray();
        return fresh.length == 0
                ? this
                : new Mentions(IntStream.concat(IntStream.of(hashes), IntStream.of(fresh))
                        .sorted()
                        .toArray());
    }

    private boolean mayInclude(String term) {
        return Arrays.binarySearch(hashes, term.hashCode()) >= 0;
    }
}
