package org.muster.query.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.Location;

/**
 * A row or a field that holds the words.
 *
 * @param list null outside a list, as is {@code location}
 * @param attachment the 204a that it is on, if any
 * @param field where the first of the words stands: a field's name, or {@code table/row/column}
 */
public record Hit(
        @Nullable String list,
        @Nullable Location location,
        @Nullable Attachment attachment,
        String field,
        List<Piece> excerpt) {
    private static final int BEFORE = 60;
    private static final int AFTER = 140;

    /** A 204a, by its row of block 5. */
    public record Attachment(String row, String identifier) {}

    /** A stretch of the excerpt, which is one of the words or lies between them. */
    public record Piece(String text, boolean found) {}

    static Hit of(Passage passage, Words words) {
        String text = passage.text();
        List<Words.Span> spans = words.spansIn(Folding.fold(text));
        int first = spans.get(0).from();
        int part = (int) text.chars()
                .limit(first)
                .filter(character -> character == Passage.BETWEEN)
                .count();
        Spot spot = passage.spot();
        return new Hit(spot.list(), spot.location(), spot.attachment(), spot.pathOf(part), excerpt(text, spans));
    }

    private static List<Piece> excerpt(String text, List<Words.Span> spans) {
        Words.Span first = spans.get(0);
        int start = first.from() <= BEFORE ? 0 : nextBreak(text, first.from() - BEFORE, first.from());
        int end = nextBreak(text, first.to() + AFTER, Math.min(text.length(), first.to() + 2 * AFTER));
        List<Piece> pieces = new ArrayList<>();
        add(pieces, start > 0 ? "…" : "", false);
        int at = start;
        for (Words.Span span : spans) {
            if (span.to() > at && span.to() <= end) {
                int from = Math.max(at, span.from());
                add(pieces, text.substring(at, from), false);
                add(pieces, text.substring(from, span.to()), true);
                at = span.to();
            }
        }
        add(pieces, text.substring(at, end) + (end < text.length() ? "…" : ""), false);
        return pieces;
    }

    /** The first space at or past an offset, or failing that the limit, so that no word and no character is cut in two. */
    private static int nextBreak(String text, int from, int limit) {
        return IntStream.range(from, limit)
                .filter(at -> text.charAt(at) <= ' ')
                .findFirst()
                .orElse(limit < text.length() && Character.isLowSurrogate(text.charAt(limit)) ? limit - 1 : limit);
    }

    private static void add(List<Piece> pieces, String text, boolean found) {
        if (!text.isEmpty()) {
            pieces.add(new Piece(text.replace(String.valueOf(Passage.BETWEEN), " · "), found));
        }
    }
}
