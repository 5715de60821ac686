package org.muster.query.history;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.muster.domain.naming.Spelling;

/** How one text became another, word by word, with long unchanged stretches cut to their ends. */
public final class WordDiff {
    private static final Pattern WORD = Pattern.compile("\\s+|\\S+");

    /** Words and the spaces between them that are kept beside a change. */
    private static final int CONTEXT = 12;

    /** Past this many words on each side a diff is too slow to be worth it, and the stretch shows as replaced. */
    private static final int LARGEST = 2_000;

    /** What became of a stretch of text. */
    public enum Kind {
        SAME,
        REMOVED,
        ADDED;

        @Override
        public String toString() {
            return Spelling.camel(name());
        }
    }

    /** A stretch of text. */
    public record Passage(Kind kind, String text) {}

    private final List<Passage> passages = new ArrayList<>();

    private WordDiff() {}

    public static List<Passage> between(String before, String after) {
        List<String> old = words(before);
        List<String> now = words(after);
        int shorter = Math.min(old.size(), now.size());
        int head = (int) IntStream.range(0, shorter)
                .takeWhile(i -> old.get(i).equals(now.get(i)))
                .count();
        int tail = (int) IntStream.rangeClosed(1, shorter - head)
                .takeWhile(i -> old.get(old.size() - i).equals(now.get(now.size() - i)))
                .count();
        WordDiff diff = new WordDiff();
        diff.same(old.subList(0, head), false, true);
        diff.changed(old.subList(head, old.size() - tail), now.subList(head, now.size() - tail));
        diff.same(old.subList(old.size() - tail, old.size()), true, false);
        return List.copyOf(diff.passages);
    }

    private void changed(List<String> old, List<String> now) {
        if (Math.min(old.size(), now.size()) == 0 || old.size() + now.size() > 2 * LARGEST) {
            replaced(old, now);
            return;
        }
        int at = 0;
        for (AbstractDelta<String> delta : DiffUtils.diff(old, now).getDeltas()) {
            same(old.subList(at, delta.getSource().getPosition()), true, true);
            replaced(delta.getSource().getLines(), delta.getTarget().getLines());
            at = delta.getSource().getPosition() + delta.getSource().size();
        }
        same(old.subList(at, old.size()), true, true);
    }

    private void replaced(List<String> old, List<String> now) {
        add(Kind.REMOVED, String.join("", old));
        add(Kind.ADDED, String.join("", now));
    }

    private void same(List<String> words, boolean followsChange, boolean precedesChange) {
        int first = followsChange ? CONTEXT : 0;
        int last = precedesChange ? CONTEXT : 0;
        add(
                Kind.SAME,
                words.size() <= first + last
                        ? String.join("", words)
                        : String.join("", words.subList(0, first)) + "…"
                                + String.join("", words.subList(words.size() - last, words.size())));
    }

    private void add(Kind kind, String text) {
        if (!text.isEmpty()) {
            passages.add(new Passage(kind, text));
        }
    }

    private static List<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).toList();
    }
}
