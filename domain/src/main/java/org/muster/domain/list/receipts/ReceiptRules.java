package org.muster.domain.list.receipts;

import java.util.List;
import org.muster.domain.access.Permission;
import org.muster.domain.access.Role;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.incident.Incident;
import org.muster.domain.input.PlainText;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.Issue;
import org.muster.domain.list.Receipt;
import org.muster.domain.list.StandingEvent.RevisionAcknowledged;
import org.muster.domain.refusal.Reason;

/** The rules that every receipt meets. */
final class ReceiptRules {

    private ReceiptRules() {}

    /** Those who edit, and the Documentation Unit, which hands the plan out. */
    static void admitStaff(Context context) {
        boolean documents = context.findIncident().stream()
                .anyMatch(incident ->
                        incident.rolesOf(context.caller().actor().id()).contains(Role.DOCL));
        Incident.admit(
                        context.incidentId(),
                        context.findIncident(),
                        context.caller(),
                        documents ? Permission.READ : Permission.EDIT)
                .requireOpen();
    }

    /** A superseded revision will do: that it arrived is still a fact, though it does not count for the one in force. */
    static Issue issued(AssignmentList list, int revision) {
        if (revision < 1 || revision > list.revision()) {
            throw Reason.NO_SUCH_REVISION.refuse(revision);
        }
        return list.standing().revisions().issues().get(revision - 1);
    }

    /** One for each revision, means and person, which also bounds what the holders of a link can add to the log. */
    static void checkNew(AssignmentList list, int revision, Receipt.Means means, String name) {
        if (list.receipts().stream()
                .anyMatch(receipt -> receipt.revision() == revision
                        && receipt.means() == means
                        && PlainText.folded(receipt.name()).equals(PlainText.folded(name)))) {
            throw Reason.ALREADY_RECEIVED.refuse(revision);
        }
    }

    static List<Fact> acknowledge(AssignmentList list, int revision, Receipt.Means means, String name) {
        issued(list, revision);
        checkNew(list, revision, means, name);
        return List.of(new Fact(list.id(), new RevisionAcknowledged(revision, means)));
    }
}
