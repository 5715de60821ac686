package org.muster.domain.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded texts and changes, dense enough that edits often touch, overlap and tie. */
public final class RandomText {
    private static final List<String> CHARACTERS = List.of("a", "b", "c", " ", "\n", "é", "ñ", "Ж", "🔥");

    private RandomText() {}

    public static String text(Random random, int most) {
        return IntStream.range(0, random.nextInt(most + 1))
                .mapToObj(i -> CHARACTERS.get(random.nextInt(CHARACTERS.size())))
                .collect(Collectors.joining());
    }

    public static TextChange change(Random random, String text) {
        return change(random, text, () -> text(random, 3));
    }

    public static TextChange change(Random random, String text, Supplier<String> inserts) {
        int characters = text.codePointCount(0, text.length());
        int[] cuts = random.ints(2L * (1 + random.nextInt(3)), 0, characters + 1)
                .sorted()
                .map(cut -> text.offsetByCodePoints(0, cut))
                .toArray();
        List<Edit> edits = new ArrayList<>();
        for (int i = 0; i < cuts.length; i += 2) {
            edits.add(new Edit(cuts[i], random.nextBoolean() ? cuts[i] : cuts[i + 1], inserts.get()));
        }
        return new TextChange(edits);
    }
}
