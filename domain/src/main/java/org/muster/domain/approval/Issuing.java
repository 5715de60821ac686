package org.muster.domain.approval;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.muster.domain.access.Role;
import org.muster.domain.checks.Checks;
import org.muster.domain.decision.Fact;
import org.muster.domain.form.ApprovalRule;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.StandingEvent.RevisionIssued;
import org.muster.domain.list.Status;
import org.muster.domain.period.Period;

/** When revisions come into force: once a list, and every list that moves have tied to it, has all its approvals. */
final class Issuing {
    private Issuing() {}

    /** The revisions that one more approval issues, with the signed list's own last. */
    static List<Fact> afterApproval(Period period, AssignmentList signed, Role role, ApprovalRule rule, Checks checks) {
        List<Role> approvals = Stream.concat(signed.signing().approvedAs().stream(), Stream.of(role))
                .toList();
        List<AssignmentList> partners = partnersOf(period, signed);
        boolean complete = signed.status() == Status.SUBMITTED
                && rule.awaiting(approvals).isEmpty()
                && partners.stream()
                        .allMatch(partner ->
                                rule.awaiting(partner.signing().approvedAs()).isEmpty());
        if (!complete) {
            return List.of();
        }
        partners.forEach(checks::adviceForSigning);
        return Stream.concat(partners.stream(), Stream.of(signed))
                .map(list -> new Fact(list.id(), new RevisionIssued(list.revision() + 1)))
                .toList();
    }

    /** The lists tied to this one, directly or through others. */
    private static List<AssignmentList> partnersOf(Period period, AssignmentList list) {
        List<String> found = new ArrayList<>(List.of(list.id()));
        for (int i = 0; i < found.size(); i++) {
            for (String tied : period.list(found.get(i)).standing().tiedTo()) {
                if (!found.contains(tied)) {
                    found.add(tied);
                }
            }
        }
        return found.stream().skip(1).map(period::list).toList();
    }
}
