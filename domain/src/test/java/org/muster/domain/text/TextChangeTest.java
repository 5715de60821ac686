package org.muster.domain.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.muster.domain.Story;

class TextChangeTest {
    private static TextChange change(int from, int to, String insert) {
        return new TextChange(List.of(new Edit(from, to, insert)));
    }

    private static String merge(String text, TextChange earlier, TextChange later) {
        return later.after(earlier).applyTo(earlier.applyTo(text));
    }

    @Test
    void of_two_insertions_at_one_place_the_earlier_comes_first() {
        assertThat(merge("ab", change(1, 1, "X"), change(1, 1, "Y"))).isEqualTo("aXYb");
    }

    @Test
    void typing_inside_what_a_colleague_deletes_survives_in_either_order() {
        assertThat(merge("abcd", change(0, 4, ""), change(2, 2, "X"))).isEqualTo("X");
        assertThat(merge("abcd", change(2, 2, "X"), change(0, 4, ""))).isEqualTo("X");
    }

    @Test
    void what_both_delete_is_deleted_once() {
        assertThat(merge("abcde", change(1, 3, ""), change(2, 4, ""))).isEqualTo("ae");
    }

    @Test
    void edits_are_put_in_order_and_those_that_touch_are_merged() {
        assertThat(new TextChange(List.of(new Edit(2, 3, "Y"), new Edit(5, 5, ""), new Edit(0, 2, "X"))).edits())
                .containsExactly(new Edit(0, 3, "XY"));
    }

    @Test
    void overlapping_backward_and_negative_edits_are_refused() {
        for (List<Edit> edits : List.of(
                List.of(new Edit(0, 3, ""), new Edit(2, 4, "")),
                List.of(new Edit(3, 1, "")),
                List.of(new Edit(-1, 0, "")))) {
            assertThat(Story.refusalOf(() -> new TextChange(edits)).code()).isEqualTo("invalid-change");
        }
    }

    @Test
    void the_checksum_is_fnv_1a() {
        assertThat(Checksum.of("")).isEqualTo("811c9dc5");
        assertThat(Checksum.of("foobar")).isEqualTo("bf9cf968");
    }

    @Property(seed = "204", tries = 5000)
    void both_authors_end_with_the_same_text(@ForAll Random random) {
        String text = RandomText.text(random, 12);
        TextChange earlier = RandomText.change(random, text);
        TextChange later = RandomText.change(random, text);

        assertThat(earlier.before(later).applyTo(later.applyTo(text))).isEqualTo(merge(text, earlier, later));
    }

    @Property(seed = "204", tries = 5000)
    void a_merge_keeps_just_the_characters_that_neither_deleted(@ForAll Random random) {
        AtomicInteger unused = new AtomicInteger(0x4e00);
        String text = "abcdefghij";
        TextChange earlier = RandomText.change(random, text, () -> Character.toString(unused.getAndIncrement()));
        TextChange later = RandomText.change(random, text, () -> Character.toString(unused.getAndIncrement()));
        String first = earlier.applyTo(text);
        String second = later.applyTo(text);

        List<Integer> kept = (first + second)
                .chars()
                .distinct()
                .filter(c -> text.indexOf(c) < 0 || (first.indexOf(c) >= 0 && second.indexOf(c) >= 0))
                .boxed()
                .toList();
        assertThat(merge(text, earlier, later).chars().boxed().toList()).containsExactlyInAnyOrderElementsOf(kept);
    }

    @Property(seed = "204")
    void the_change_between_two_texts_makes_one_the_other_and_splits_no_character(@ForAll Random random) {
        String before = RandomText.text(random, 4);
        String after = RandomText.text(random, 4).replace("é", "🔦");
        TextChange change = TextChange.between(before, after);

        assertThat(change.applyTo(before)).isEqualTo(after);
        assertThat(change.splitsCharacterOf(before)).isFalse();
    }
}
