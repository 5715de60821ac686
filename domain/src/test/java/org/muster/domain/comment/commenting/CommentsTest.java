package org.muster.domain.comment.commenting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.domain.Story.PERIOD;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.muster.domain.Story;
import org.muster.domain.access.Role;
import org.muster.domain.comment.Block;
import org.muster.domain.comment.Comments;
import org.muster.domain.form.Form;
import org.muster.domain.input.Limits;
import org.muster.domain.list.Status;
import org.muster.domain.list.approval.ApproveAssignmentList;
import org.muster.domain.log.Stamp;
import org.muster.domain.period.planning.OpenOperationalPeriod;

class CommentsTest {
    private final Story story = Story.of(Form.FEMA);

    CommentsTest() {
        story.draft("a");
    }

    private static AddComment comment(String id, String text) {
        return new AddComment(PERIOD, "a", id, Block.WORK_ASSIGNMENT, text);
    }

    private Comments comments() {
        return story.list("a").comments();
    }

    @Test
    void a_comment_voids_no_signature_and_outdates_no_version() {
        story.submit("a");
        ApproveAssignmentList asSeen = story.approval("a");
        Stamp lastChange = story.list("a").lastEvent();

        story.send(Role.PSC, comment("c1", "Name a lookout."));

        assertThat(story.list("a").lastEvent()).isEqualTo(lastChange);
        story.send(Role.IC, asSeen);
        story.plan(new ResolveComment(PERIOD, "a", "c1"));
        assertThat(story.list("a").status()).isEqualTo(Status.APPROVED);
    }

    @Test
    void an_answer_opens_a_resolved_comment_again() {
        story.plan(comment("c1", "Name a lookout."));
        story.plan(comment("c2", "Which creek?"));
        story.plan(new ResolveComment(PERIOD, "a", "c1"));
        assertThat(comments().unresolved()).isEqualTo(1);

        story.send(Role.OSC, new AnswerComment(PERIOD, "a", "c1", "Not Ríos: she is off."));

        assertThat(comments().unresolved()).isEqualTo(2);
        assertThat(comments().all().get(0).remarks())
                .extracting(remark -> remark.by().name() + ": " + remark.text())
                .containsExactly("The resl: Name a lookout.", "The osc: Not Ríos: she is off.");
    }

    @Test
    void comments_stay_behind_when_their_list_is_carried_forward() {
        story.plan(comment("c1", "Name a lookout."));

        story.plan(new OpenOperationalPeriod("day2", Story.START, Story.START.plusSeconds(3600), null, null, PERIOD));

        assertThat(story.period("day2").list("a").comments()).isEqualTo(Comments.NONE);
    }

    @Test
    void a_comment_needs_a_planner_a_new_id_some_words_and_room() {
        story.plan(comment("c1", "Name a lookout."));

        assertThat(story.refusal(Role.SUPERVISOR, comment("c2", "Hm.")).code()).isEqualTo("forbidden");
        assertThat(Stream.of(
                                comment("c1", "Again."),
                                comment("c2", " "),
                                new AnswerComment(PERIOD, "a", "c9", "Yes."),
                                new ReopenComment(PERIOD, "a", "c1"))
                        .map(command -> story.refusal(Role.RESL, command).code()))
                .containsExactly("id-taken", "empty-field", "no-such-comment", "unchanged");
        story.limitedTo(new Limits(1, 100, 100));
        assertThat(story.refusal(Role.RESL, new AnswerComment(PERIOD, "a", "c1", "Yes."))
                        .code())
                .isEqualTo("too-many-comments");
    }
}
