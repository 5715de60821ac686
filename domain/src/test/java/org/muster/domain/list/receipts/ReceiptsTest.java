package org.muster.domain.list.receipts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.muster.domain.Story.PERIOD;

import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.muster.domain.Story;
import org.muster.domain.access.Role;
import org.muster.domain.form.Form;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.Receipt;
import org.muster.domain.list.Receipt.Means;
import org.muster.domain.list.approval.ApproveAssignmentList;
import org.muster.domain.list.approval.WithdrawAssignmentList;
import org.muster.domain.log.Stamp;

class ReceiptsTest {

    private final Story story = Story.of(Form.FEMA);

    @BeforeEach
    void approve() {
        story.draft("a");
        story.approve("a");
    }

    private static RecordReceipt byRadio(int revision, String to, Instant at) {
        return new RecordReceipt(PERIOD, "a", revision, Means.RADIO, to, at);
    }

    private void correct() {
        story.type("a", " Mop up.");
        story.approve("a");
    }

    @Test
    void each_revision_awaits_a_receipt_of_its_own() {
        assertThat(story.list("a").awaitsReceipt()).isTrue();
        story.send(Role.SUPERVISOR, new AcknowledgeRevision(PERIOD, "a", 1));
        assertThat(story.list("a").awaitsReceipt()).isFalse();

        correct();
        story.plan(byRadio(1, "Lee Tanaka", null));
        assertThat(story.list("a").awaitsReceipt()).isTrue();

        story.plan(byRadio(2, "Lee Tanaka", null));
        assertThat(story.list("a").awaitsReceipt()).isFalse();
        assertThat(story.list("a").receipts())
                .map(Receipt::name)
                .containsExactly("The supervisor", "Lee Tanaka", "Lee Tanaka");
    }

    @Test
    void a_receipt_is_no_change_to_a_correction_that_is_being_signed() {
        story.type("a", " Mop up.");
        story.submit("a");
        ApproveAssignmentList seen = story.approval("a");
        Stamp submitted = story.list("a").lastEvent();

        story.send(Role.SUPERVISOR, new AcknowledgeRevision(PERIOD, "a", 1));
        assertThat(story.list("a").lastEvent()).isEqualTo(submitted);
        story.send(Role.IC, seen);

        assertThat(story.list("a").revision()).isEqualTo(2);
    }

    @Test
    void only_a_supervisor_acknowledges_and_only_staff_record() {
        assertThat(story.refusal(Role.IC, new AcknowledgeRevision(PERIOD, "a", 1))
                        .code())
                .isEqualTo("not-a-signer");
        assertThat(story.refusal(Role.SUPERVISOR, byRadio(1, "Lee", null)).code())
                .isEqualTo("forbidden");
        assertThat(story.refusal(Role.AUDITOR, byRadio(1, "Lee", null)).code()).isEqualTo("forbidden");
        assertThat(story.refusal(Role.AUDITOR, new RetractReceipt(PERIOD, "a", 1))
                        .code())
                .isEqualTo("forbidden");
        assertThat(story.refusal(Role.RESL, new RecordReceipt(PERIOD, "a", 1, Means.LINK, "Lee", null))
                        .code())
                .isEqualTo("invalid-choice");
        assertThat(story.send(Role.DOCL, byRadio(1, "Lee", null))).hasSize(1);
    }

    @Test
    void a_receipt_names_someone_an_issued_revision_and_a_time_since_its_approval() {
        Instant issued = story.list("a").lastRevision().orElseThrow().issue().time();

        assertThat(story.refusal(Role.RESL, byRadio(1, " ", null)).code()).isEqualTo("empty-field");
        assertThat(story.refusal(Role.RESL, byRadio(2, "Lee", null)).code()).isEqualTo("no-such-revision");
        assertThat(story.refusal(Role.RESL, byRadio(1, "Lee", issued.minusSeconds(60)))
                        .code())
                .isEqualTo("invalid-receipt-time");
        assertThat(story.refusal(Role.RESL, byRadio(1, "Lee", Story.START.plusSeconds(1)))
                        .code())
                .isEqualTo("invalid-receipt-time");

        story.plan(byRadio(1, "Lee", issued));
        assertThat(story.refusal(Role.RESL, byRadio(1, " LEE", null)).code()).isEqualTo("already-received");
        assertThat(story.list("a").receipts())
                .singleElement()
                .returns(issued, Receipt::time)
                .returns(Story.caller(Role.RESL).actor(), Receipt::recordedBy);
    }

    @Test
    void a_retracted_receipt_leaves_the_list_awaiting_one_again() {
        story.plan(byRadio(1, "Lee", null));
        RetractReceipt mistake = new RetractReceipt(
                PERIOD, "a", story.list("a").receipts().get(0).position());
        story.plan(mistake);

        assertThat(story.list("a").awaitsReceipt()).isTrue();
        assertThat(story.refusal(Role.RESL, mistake).code()).isEqualTo("no-such-receipt");
    }

    @Test
    void a_list_that_is_not_in_force_awaits_nothing_and_cannot_be_acknowledged() {
        story.draft("b");
        story.send(Role.IC, new WithdrawAssignmentList(PERIOD, "a", null));

        assertThat(story.period().lists().values()).noneMatch(AssignmentList::awaitsReceipt);
        assertThat(story.refusal(Role.SUPERVISOR, new AcknowledgeRevision(PERIOD, "a", 1))
                        .code())
                .isEqualTo("withdrawn");
        assertThat(story.refusal(Role.SUPERVISOR, new AcknowledgeRevision(PERIOD, "b", 1))
                        .code())
                .isEqualTo("no-such-list");
    }
}
