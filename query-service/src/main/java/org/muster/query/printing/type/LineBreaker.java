package org.muster.query.printing.type;

import java.util.ArrayList;
import java.util.List;

/** Breaks at spaces, so a phone number or a frequency stays whole, and inside a word only if it is wider than a line. */
final class LineBreaker {
    private final List<Letter> letters;
    private final float width;

    LineBreaker(List<Letter> letters, float width) {
        this.letters = letters;
        this.width = width;
    }

    List<Line> lines(int limit) {
        List<Line> lines = new ArrayList<>();
        int start = 0;
        do {
            int end = endOfLine(start, width);
            int next = startAfter(end);
            if (lines.size() + 1 == limit && next < letters.size()) {
                lines.add(abridged(start));
                break;
            }
            lines.add(Line.of(letters.subList(start, withoutSpaces(start, end))));
            start = next;
        } while (start < letters.size());
        return lines;
    }

    private Line abridged(int start) {
        Letter ellipsis = Letter.of("…", letters.get(start).style());
        List<Letter> kept = new ArrayList<>(letters.subList(start, endOfLine(start, width - ellipsis.width())));
        kept.add(ellipsis);
        return Line.of(kept);
    }

    private int endOfLine(int start, float room) {
        int afterWord = start;
        int afterPunctuation = start;
        float used = 0;
        for (int at = start; at < letters.size(); at++) {
            Letter letter = letters.get(at);
            if (letter.is('\n')) {
                return at;
            }
            if (letter.is(' ')) {
                afterWord = at;
            }
            used += letter.width();
            if (used > room && at > start) {
                return afterWord > start ? afterWord : afterPunctuation > start ? afterPunctuation : at;
            }
            if (letter.is('/') || letter.is('-')) {
                afterPunctuation = at + 1;
            }
        }
        return letters.size();
    }

    private int startAfter(int end) {
        int next = end;
        while (next < letters.size() && letters.get(next).is(' ')) {
            next++;
        }
        return next < letters.size() && letters.get(next).is('\n') ? next + 1 : next;
    }

    private int withoutSpaces(int start, int end) {
        int trimmed = end;
        while (trimmed > start && letters.get(trimmed - 1).is(' ')) {
            trimmed--;
        }
        return trimmed;
    }
}
