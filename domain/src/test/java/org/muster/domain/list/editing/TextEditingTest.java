package org.muster.domain.list.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.domain.Story.PERIOD;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.muster.domain.Story;
import org.muster.domain.access.Role;
import org.muster.domain.content.LongText;
import org.muster.domain.form.Form;
import org.muster.domain.input.Limits;
import org.muster.domain.list.Status;
import org.muster.domain.text.Edit;

class TextEditingTest {
    private static Story drafted() {
        Story story = Story.of(Form.FEMA);
        story.draft("a");
        return story;
    }

    private static ChangeWorkAssignment change(int base, int from, int to, String insert) {
        return new ChangeWorkAssignment(PERIOD, "a", base, List.of(new Edit(from, to, insert)));
    }

    private static String text(Story story) {
        return story.list("a").content().get(LongText.WORK_ASSIGNMENT);
    }

    @Test
    void a_late_change_is_merged_over_those_in_the_same_text_since_its_base() {
        Story story = drafted();
        story.plan(change(2, 0, 4, "Patrol"));
        story.plan(new ChangeSpecialInstructions(PERIOD, "a", 2, List.of(new Edit(0, 0, "Snags."))));
        story.plan(change(2, 9, 9, "dozer "));

        assertThat(text(story)).isEqualTo("Patrol the dozer line.");
    }

    @Test
    void a_change_is_judged_against_the_text_at_its_base() {
        Story story = drafted();
        story.type("a", " More text.");

        assertThat(story.refusal(Role.RESL, change(2, 15, 15, "x")).code()).isEqualTo("invalid-change");
        assertThat(story.refusal(Role.RESL, change(9, 0, 0, "x")).code()).isEqualTo("unknown-version");
    }

    @Test
    void half_a_character_and_a_carriage_return_are_refused() {
        Story story = drafted();
        story.plan(change(2, 0, 0, "🔥"));

        assertThat(story.refusal(Role.RESL, change(3, 1, 1, "x")).code()).isEqualTo("splits-character");
        assertThat(story.refusal(Role.RESL, change(3, 0, 1, "")).code()).isEqualTo("splits-character");
        assertThat(story.refusal(Role.RESL, change(3, 0, 0, "🔥".substring(1))).code())
                .isEqualTo("invalid-character");
        assertThat(story.refusal(Role.RESL, change(3, 0, 0, "\r\n")).code()).isEqualTo("invalid-character");
    }

    @Test
    void a_text_past_its_limit_cannot_grow_but_can_shrink() {
        Story story = drafted().limitedTo(new Limits(500, 5, 2000));
        assertThat(story.refusal(Role.RESL, change(2, 0, 0, "x")).code()).isEqualTo("text-too-long");
        story.plan(change(2, 0, 5, ""));

        assertThat(text(story)).isEqualTo("the line.");
    }

    @Test
    void a_deletion_that_a_colleague_has_already_made_voids_no_signature() {
        Story story = drafted();
        story.plan(change(2, 0, 5, ""));
        story.submit("a");
        story.plan(change(2, 0, 5, ""));

        assertThat(story.list("a").status()).isEqualTo(Status.SUBMITTED);
    }
}
