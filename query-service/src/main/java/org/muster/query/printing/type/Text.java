package org.muster.query.printing.type;

import java.util.ArrayList;
import java.util.List;

/** Words in one or more styles, not yet broken into lines. */
public record Text(List<Span> spans) {
    public static final Text EMPTY = new Text(List.of());

    /** A stretch in one style. */
    public record Span(String words, Style style) {}

    public Text {
        spans = List.copyOf(spans);
    }

    /** The parts that are not empty, with the separator between them. */
    public static Text join(Text separator, List<Text> parts) {
        List<Span> joined = new ArrayList<>();
        for (Text part : parts) {
            if (!joined.isEmpty() && !part.isEmpty()) {
                joined.addAll(separator.spans);
            }
            joined.addAll(part.spans);
        }
        return new Text(joined);
    }

    public boolean isEmpty() {
        return spans.isEmpty();
    }

    /** Its width on one line. */
    public float width() {
        return lines(Float.MAX_VALUE, Integer.MAX_VALUE).get(0).width();
    }

    public Text then(Text next) {
        return join(EMPTY, List.of(this, next));
    }

    /** This text behind its label, or nothing if there is no text. */
    public Text labelled(Text label) {
        return isEmpty() ? this : label.then(this);
    }

    /** At least one line. Past {@code limit} lines the text ends in an ellipsis. */
    public List<Line> lines(float width, int limit) {
        return new LineBreaker(Letter.spell(this), width).lines(limit);
    }
}
