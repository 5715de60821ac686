package org.muster.query.search;

import java.util.List;

/** How many passages of one part of the incident hold the words, and the first of them. */
public record Found(int total, List<Hit> hits) {
    static final Found NOTHING = new Found(0, List.of());

    static Found among(List<Passage> passages, Words words, int limit) {
        List<Passage> holding = passages.stream()
                .filter(passage -> words.areIn(Folding.fold(passage.text())))
                .toList();
        return new Found(
                holding.size(),
                holding.stream()
                        .limit(limit)
                        .map(passage -> Hit.of(passage, words))
                        .toList());
    }
}
