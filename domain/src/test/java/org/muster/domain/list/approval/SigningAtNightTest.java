package org.muster.domain.list.approval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.domain.Story.PERIOD;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.muster.domain.Story;
import org.muster.domain.access.Role;
import org.muster.domain.form.Form;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.Recording;
import org.muster.domain.list.Signature;
import org.muster.domain.list.approval.SignAssignmentLists.Seen;
import org.muster.domain.list.editing.MoveResource;
import org.muster.domain.list.editing.ReleaseResource;
import org.muster.domain.refusal.Cause;
import org.muster.domain.refusal.Refusal;

class SigningAtNightTest {
    private final Story story = Story.of(Form.FEMA);

    @BeforeEach
    void twoDrafts() {
        story.draft("a", "engine");
        story.draft("b");
    }

    private SignAssignmentLists signBoth(Signature.Kind kind) {
        return new SignAssignmentLists(
                PERIOD,
                kind,
                List.of(new Seen("a", story.version("a")), new Seen("b", story.version("b"))),
                null,
                null);
    }

    private RecordApproval recording(Role as, Instant givenAt) {
        return new RecordApproval(
                PERIOD, "a", story.version("a"), as, "Dana Oakes", Recording.Means.PAPER, givenAt, null);
    }

    @Test
    void a_whole_period_is_signed_at_once_tied_lists_included() {
        for (int revision = 1; revision <= 2; revision++) {
            story.plan(signBoth(Signature.Kind.PREPARED));
            story.send(Role.IC, signBoth(Signature.Kind.APPROVED));
            assertThat(story.period().activeLists())
                    .map(AssignmentList::revision)
                    .containsExactly(revision, revision);
            story.plan(
                    revision == 1
                            ? new MoveResource(PERIOD, "a", "engine", "b", null)
                            : new ReleaseResource(PERIOD, "b", "engine"));
        }
    }

    @Test
    void if_one_list_has_changed_since_it_was_shown_none_is_signed_and_it_is_named() {
        story.plan(signBoth(Signature.Kind.PREPARED));
        SignAssignmentLists shown = signBoth(Signature.Kind.APPROVED);
        story.type("b", "!");
        story.submit("b");

        Refusal refusal = story.refusal(Role.IC, shown);
        assertThat(refusal.code()).isEqualTo("stale-version");
        assertThat(refusal.args()).containsEntry("list", "b");
    }

    @ParameterizedTest
    @EnumSource(names = {"PSC", "DOCL"})
    void a_recorded_approval_says_who_gave_it_and_who_recorded_it(Role recorder) {
        story.submit("a");
        Instant given = Story.START.minusSeconds(600);
        story.send(recorder, recording(Role.IC, given));

        Signature signature =
                story.list("a").lastRevision().orElseThrow().signatures().get(1);
        assertThat(signature)
                .returns("Dana Oakes", it -> it.by().name())
                .returns(Role.IC, Signature::role)
                .returns(given, Signature::time);
        assertThat(signature.recorded())
                .returns(Story.caller(recorder).actor(), Recording::by)
                .returns(Recording.Means.PAPER, Recording::means);
        assertThat(story.refusal(recorder, recording(Role.IC, given)).code()).isEqualTo("already-signed");
    }

    @ParameterizedTest
    @EnumSource(
            names = {"PSC", "DOCL"},
            mode = EnumSource.Mode.EXCLUDE)
    void nobody_else_records_one(Role role) {
        story.submit("a");

        assertThat(story.refusal(role, recording(Role.IC, null)).cause().kind()).isEqualTo(Cause.Kind.FORBIDDEN);
    }

    @Test
    void an_approval_given_before_the_last_edit_cannot_have_been_of_this_version() {
        story.submit("a");
        Instant earlier = story.list("a").editedAt().minusSeconds(60);

        assertThat(story.refusal(Role.DOCL, recording(Role.IC, earlier)).code()).isEqualTo("invalid-approval-time");
    }

    @Test
    void a_recorded_approval_meets_the_same_rules_as_any_other() {
        RecordApproval early = recording(Role.IC, null);
        assertThat(story.refusal(Role.DOCL, early).code()).isEqualTo("not-submitted");
        story.type("a", "!");
        story.submit("a");

        assertThat(story.refusal(Role.DOCL, early).code()).isEqualTo("stale-version");
        assertThat(story.refusal(Role.DOCL, recording(Role.OSC, null)).code()).isEqualTo("invalid-choice");
        assertThat(story.refusal(Role.DOCL, recording(Role.IC, Story.START.plusSeconds(60)))
                        .code())
                .isEqualTo("invalid-approval-time");
    }
}
