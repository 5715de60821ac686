package org.muster.domain.list.approval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.muster.domain.Story.PERIOD;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.muster.domain.Story;
import org.muster.domain.access.Role;
import org.muster.domain.content.Field;
import org.muster.domain.content.LongText;
import org.muster.domain.form.Form;
import org.muster.domain.incident.IncidentField;
import org.muster.domain.incident.staffing.AssignRole;
import org.muster.domain.incident.staffing.ChangeIncident;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.Check;
import org.muster.domain.list.Revision;
import org.muster.domain.list.Signature;
import org.muster.domain.list.StandingEvent.Signed;
import org.muster.domain.list.Status;
import org.muster.domain.list.editing.ChangeField;
import org.muster.domain.list.editing.ReleaseResource;
import org.muster.domain.log.Event;

class SigningTest {
    private final Story story = Story.of(Form.FEMA);

    @BeforeEach
    void draft() {
        story.draft("a", "engine");
    }

    private AssignmentList list() {
        return story.list("a");
    }

    @Test
    void a_list_goes_from_draft_through_submitted_to_revision_1() {
        assertThat(story.refusal(Role.IC, story.approval("a")).code()).isEqualTo("not-submitted");
        story.submit("a");
        assertThat(list().status()).isEqualTo(Status.SUBMITTED);
        assertThat(list().revision()).isZero();
        story.send(Role.IC, story.approval("a"));

        assertThat(list().status()).isEqualTo(Status.APPROVED);
        assertThat(list().revision()).isOne();
        assertThat(list().lastRevision().orElseThrow().signatures())
                .extracting(Signature::kind, Signature::role)
                .containsExactly(tuple(Signature.Kind.PREPARED, Role.RESL), tuple(Signature.Kind.APPROVED, Role.IC));
    }

    @Test
    void a_signature_on_an_outdated_version_is_refused() {
        ApproveAssignmentList seen = story.approval("a");
        story.type("a", " And burn out.");
        assertThat(story.refusal(Role.RESL, new SubmitAssignmentList(PERIOD, "a", seen.version(), null))
                        .code())
                .isEqualTo("stale-version");
        story.submit("a");

        assertThat(story.refusal(Role.IC, seen).code()).isEqualTo("stale-version");
        assertThat(story.refusal(Role.IC, new ApproveAssignmentList(PERIOD, "a", 99, null, null))
                        .code())
                .isEqualTo("unknown-version");
    }

    @Test
    void two_chiefs_can_sign_the_version_that_both_were_shown() {
        int shown = story.version("a");
        story.submit("a");
        story.send(Role.OSC, new InitialAssignmentList(PERIOD, "a", shown, null));
        story.send(Role.IC, new ApproveAssignmentList(PERIOD, "a", shown, null, null));
        story.send(Role.PSC, new InitialAssignmentList(PERIOD, "a", shown, null));

        assertThat(list().lastRevision().orElseThrow().signatures())
                .map(Signature::role)
                .containsExactly(Role.RESL, Role.OSC, Role.IC, Role.PSC);
    }

    @Test
    void under_a_unified_command_a_second_commander_adds_a_signature_and_no_revision() {
        story.send(Role.IC, new AssignRole("second", Role.IC));
        story.approve("a");
        story.send(Story.caller("second"), story.approval("a"));

        assertThat(list().revision()).isOne();
        assertThat(list().signing().approvedAs()).containsExactly(Role.IC, Role.IC);
        assertThat(story.refusal(Role.IC, story.approval("a")).code()).isEqualTo("already-signed");
    }

    @Test
    void an_edit_returns_a_submitted_list_to_draft_and_voids_its_signatures() {
        story.submit("a");
        story.type("a", "!");

        assertThat(list().status()).isEqualTo(Status.DRAFT);
        assertThat(list().signing().signatures()).isEmpty();
    }

    @Test
    void an_edit_that_waited_while_the_list_was_signed_is_held_back_if_it_asks_to_be() {
        int seen = story.version("a");
        story.submit("a");
        ChangeField edit = new ChangeField(PERIOD, "a", Field.BRANCH, "", "II");

        assertThat(Story.refusalOf(() -> story.send(story.context(Story.caller(Role.RESL), OptionalInt.of(seen)), edit))
                        .code())
                .isEqualTo("signed-since");
        story.send(story.context(Story.caller(Role.RESL), OptionalInt.of(story.version("a"))), edit);
        assertThat(list().status()).isEqualTo(Status.DRAFT);
    }

    @Test
    void only_an_approver_returns_a_list_and_the_reason_stands_until_it_is_submitted_again() {
        story.submit("a");
        assertThat(story.refusal(Role.PSC, new ReturnAssignmentList(PERIOD, "a", "No."))
                        .code())
                .isEqualTo("not-a-signer");
        assertThat(story.refusal(Role.IC, new ReturnAssignmentList(PERIOD, "a", " "))
                        .code())
                .isEqualTo("empty-field");
        story.send(Role.IC, new ReturnAssignmentList(PERIOD, "a", "Name a lookout."));
        story.type("a", " Lookout: Ríos.");

        assertThat(list().signing().returned().reason()).isEqualTo("Name a lookout.");
        story.submit("a");
        assertThat(list().signing().returned()).isNull();
        assertThat(story.refusal(Role.RESL, new SubmitAssignmentList(PERIOD, "a", story.version("a"), null))
                        .code())
                .isEqualTo("not-a-draft");
    }

    @Test
    void the_last_revision_stays_in_force_until_its_correction_is_approved() {
        story.approve("a");
        Revision first = list().lastRevision().orElseThrow();
        story.type("a", " Then rest.");

        assertThat(list().isCorrection()).isTrue();
        assertThat(list().lastRevision()).contains(first);
        story.approve("a");
        assertThat(list().revision()).isEqualTo(2);
        assertThat(list().lastRevision().orElseThrow().content().get(LongText.WORK_ASSIGNMENT))
                .isEqualTo("Hold the line. Then rest.");
    }

    @Test
    void a_discarded_correction_leaves_the_list_as_it_was_approved() {
        assertThat(story.refusal(Role.RESL, new DiscardCorrection(PERIOD, "a", story.version("a")))
                        .code())
                .isEqualTo("not-a-correction");
        story.approve("a");
        Revision approved = list().lastRevision().orElseThrow();
        story.type("a", " Oops.");
        int seen = story.version("a");
        story.plan(new ReleaseResource(PERIOD, "a", "engine"));
        assertThat(story.refusal(Role.RESL, new DiscardCorrection(PERIOD, "a", seen))
                        .code())
                .isEqualTo("stale-version");
        story.plan(new DiscardCorrection(PERIOD, "a", story.version("a")));

        assertThat(list().status()).isEqualTo(Status.APPROVED);
        assertThat(list().content()).isEqualTo(approved.content());
        assertThat(list().signing().signatures()).isEqualTo(approved.signatures());
    }

    @Test
    void a_signed_list_keeps_its_heading_until_it_is_submitted_again() {
        story.submit("a");
        ApproveAssignmentList underTheOldName = story.approval("a");
        story.plan(new ChangeIncident(IncidentField.NAME, "Cedar Fire", "Cedar Complex"));
        List<Event> approval = story.send(Role.IC, underTheOldName);

        assertThat(((Signed) approval.get(0)).advice()).map(Check::code).contains("heading-changed");
        assertThat(list().lastRevision().orElseThrow().heading().incidentName()).isEqualTo("Cedar Fire");
        story.submit("a");
        assertThat(story.refusal(Role.IC, underTheOldName).code()).isEqualTo("stale-version");
        story.send(Role.IC, story.approval("a"));
        assertThat(list().lastRevision().orElseThrow().heading().incidentName()).isEqualTo("Cedar Complex");
    }

    @Test
    void a_planner_withdraws_a_draft_which_takes_no_edit_until_it_is_restored() {
        story.plan(new WithdrawAssignmentList(PERIOD, "a", null));
        assertThat(Story.refusalOf(() -> story.type("a", "x")).code()).isEqualTo("withdrawn");
        story.plan(new RestoreAssignmentList(PERIOD, "a"));

        assertThat(list().status()).isEqualTo(Status.DRAFT);
    }

    @Test
    void withdrawing_or_restoring_an_approved_list_takes_an_approver() {
        story.approve("a");
        assertThat(story.refusal(Role.RESL, new WithdrawAssignmentList(PERIOD, "a", null))
                        .code())
                .isEqualTo("not-a-signer");
        story.send(Role.IC, new WithdrawAssignmentList(PERIOD, "a", null));
        assertThat(list().status()).isEqualTo(Status.WITHDRAWN);
        assertThat(story.refusal(Role.RESL, new RestoreAssignmentList(PERIOD, "a"))
                        .code())
                .isEqualTo("not-a-signer");
        story.send(Role.IC, new RestoreAssignmentList(PERIOD, "a"));

        assertThat(list().status()).isEqualTo(Status.APPROVED);
    }

    @Test
    void a_sheet_is_not_restored_while_one_of_its_resources_is_in_force_elsewhere() {
        story.approve("a");
        story.send(Role.IC, new WithdrawAssignmentList(PERIOD, "a", null));
        story.draft("b", "engine");
        story.approve("b");

        assertThat(story.refusal(Role.IC, new RestoreAssignmentList(PERIOD, "a"))
                        .detail())
                .startsWith("engine is on the sheet in force for Division B.");
    }
}
