package org.muster.query.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.muster.domain.refusal.Reason;

/**
 * What someone is looking for. Each word must begin a word of the passage, however it is punctuated, so {@code e12}
 * finds {@code E-12}. A whole number must be the whole number, or Engine 12 would drown in Engines 120 to 129.
 */
final class Words {
    private static final int LONGEST = 200;
    private static final Pattern RUN = Pattern.compile("[\\p{L}\\p{M}]+|[0-9]+");
    private static final Pattern DECIMAL = Pattern.compile("\\.[0-9]+$");
    private static final String PUNCTUATION = "[^\\p{L}\\p{N}\\p{Cc}]{0,3}";
    /** Some scripts put no space between words. */
    private static final String LETTER = "[\\p{L}&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}]]";

    /** A stretch of a passage that was found. */
    record Span(int from, int to) {}

    private final List<String> runs = new ArrayList<>();
    private final List<Pattern> patterns = new ArrayList<>();

    Words(String typed) {
        if (typed.length() > LONGEST) {
            throw Reason.FIELD_TOO_LONG.refuse("q", LONGEST);
        }
        Pattern.compile("\\s+")
                .splitAsStream(Folding.fold(Folding.composed(typed)))
                .distinct()
                .forEach(this::add);
        if (patterns.isEmpty()) {
            throw Reason.MALFORMED.refuse("\"q\" needs a letter or a digit");
        }
    }

    /** A quick test that never says no to a folded text that has the words. */
    boolean mayBeIn(String folded) {
        for (String run : runs) {
            if (!folded.contains(run)) {
                return false;
            }
        }
        return true;
    }

    boolean areIn(String folded) {
        return mayBeIn(folded)
                && patterns.stream().allMatch(word -> word.matcher(folded).find());
    }

    /** In order of their start. They may overlap. */
    List<Span> spansIn(String folded) {
        return patterns.stream()
                .flatMap(word -> word.matcher(folded).results())
                .map(match -> new Span(match.start(), match.end()))
                .sorted(Comparator.comparingInt(Span::from))
                .toList();
    }

    private void add(String word) {
        List<String> parts = RUN.matcher(word).results().map(MatchResult::group).toList();
        if (parts.isEmpty()) {
            return;
        }
        String first = parts.get(0);
        boolean endsWhole =
                isNumber(parts.get(parts.size() - 1)) && !DECIMAL.matcher(word).find();
        // The first run leads, and is only then asked what precedes it: a pattern that starts with plain text is far
        // quicker.
        String start = first + "(?<!" + (isNumber(first) ? "[0-9]" : LETTER) + first + ")";
        String rest = parts.stream().skip(1).map(part -> PUNCTUATION + part).collect(Collectors.joining());
        runs.addAll(parts);
        patterns.add(Pattern.compile(start + rest + (endsWhole ? "(?![0-9])" : "")));
    }

    private static boolean isNumber(String run) {
        return Character.isDigit(run.charAt(0));
    }
}
