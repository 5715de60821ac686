package org.muster.app.soak.random;

import org.muster.domain.access.Role;
import org.muster.domain.list.Receipt;
import org.muster.domain.list.Recording;
import org.muster.domain.list.Signature;
import org.muster.domain.list.approval.ApproveAssignmentList;
import org.muster.domain.list.approval.DiscardCorrection;
import org.muster.domain.list.approval.InitialAssignmentList;
import org.muster.domain.list.approval.RecordApproval;
import org.muster.domain.list.approval.RestoreAssignmentList;
import org.muster.domain.list.approval.ReturnAssignmentList;
import org.muster.domain.list.approval.SignAssignmentLists;
import org.muster.domain.list.approval.SubmitAssignmentList;
import org.muster.domain.list.approval.WithdrawAssignmentList;
import org.muster.domain.list.receipts.AcknowledgeByLink;
import org.muster.domain.list.receipts.AcknowledgeRevision;
import org.muster.domain.list.receipts.RecordReceipt;
import org.muster.domain.list.receipts.RetractReceipt;

/** Commands that take a list to the field, or back. */
final class SigningCommands {
    private SigningCommands() {}

    static void addTo(Deck deck) {
        deck.add(
                SubmitAssignmentList.class,
                draw -> new SubmitAssignmentList(draw.periodId(), draw.listId(), draw.version(), role(draw)));
        deck.add(
                InitialAssignmentList.class,
                draw -> new InitialAssignmentList(draw.periodId(), draw.listId(), draw.version(), null));
        deck.add(
                ApproveAssignmentList.class,
                draw -> new ApproveAssignmentList(
                        draw.periodId(), draw.listId(), draw.version(), null, draw.maybe(true)));
        deck.add(
                SignAssignmentLists.class,
                draw -> new SignAssignmentLists(
                        draw.periodId(),
                        draw.any(Signature.Kind.values()),
                        draw.lists(SignAssignmentLists.Seen::new),
                        null,
                        draw.maybe(true)));
        deck.add(
                RecordApproval.class,
                draw -> new RecordApproval(
                        draw.periodId(),
                        draw.listId(),
                        draw.version(),
                        draw.any(draw.state.incident().form().rule().approvers()),
                        draw.name(),
                        draw.any(Recording.Means.values()),
                        null,
                        draw.maybe(true)));
        deck.add(
                ReturnAssignmentList.class,
                draw -> new ReturnAssignmentList(draw.periodId(), draw.listId(), draw.name()));
        deck.add(
                DiscardCorrection.class, draw -> new DiscardCorrection(draw.periodId(), draw.listId(), draw.version()));
        deck.add(
                WithdrawAssignmentList.class,
                draw -> new WithdrawAssignmentList(draw.periodId(), draw.listId(), draw.maybe(draw.name())));
        deck.add(RestoreAssignmentList.class, draw -> new RestoreAssignmentList(draw.periodId(), draw.listId()));
        deck.add(
                AcknowledgeRevision.class,
                draw -> new AcknowledgeRevision(draw.periodId(), draw.listId(), revision(draw)));
        deck.add(
                AcknowledgeByLink.class, draw -> new AcknowledgeByLink(draw.periodId(), draw.listId(), revision(draw)));
        deck.add(
                RecordReceipt.class,
                draw -> new RecordReceipt(
                        draw.periodId(),
                        draw.listId(),
                        revision(draw),
                        draw.any(Receipt.Means.values()),
                        draw.name(),
                        null));
        deck.add(
                RetractReceipt.class,
                draw -> new RetractReceipt(
                        draw.periodId(),
                        draw.listId(),
                        draw.anyOr(
                                draw.list.receipts().stream()
                                        .map(Receipt::position)
                                        .toList(),
                                0L)));
    }

    private static Role role(Draw draw) {
        return draw.maybe(draw.any(Role.values()));
    }

    /** The last, or sometimes the one that it superseded. */
    private static int revision(Draw draw) {
        return draw.list.revision() - (draw.oneIn(4) ? 1 : 0);
    }
}
