package org.muster.domain.list.approval;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.muster.domain.access.Role;
import org.muster.domain.checks.Checks;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.form.ApprovalRule;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.Check;
import org.muster.domain.list.StandingEvent.RevisionIssued;
import org.muster.domain.list.StandingEvent.Signed;
import org.muster.domain.list.Status;
import org.muster.domain.period.Period;

/** When revisions come into force: once a list, and every list that moves have tied to it, has all its approvals. */
final class Issuing {
    private Issuing() {}

    /** An approval, given the advice that stands against the list, and the revisions that it issues. */
    static List<Fact> approve(
            Period period, AssignmentList list, Context context, Function<List<Check>, Signed> approval) {
        Checks checks = context.checks(period);
        Signed signed = approval.apply(checks.adviceForSigning(list));
        List<Fact> facts = new ArrayList<>(List.of(new Fact(list.id(), signed)));
        facts.addAll(afterApproval(
                period, list, signed.role(), context.incident().form().rule(), checks));
        return facts;
    }

    /** The revisions that one more approval issues, with the signed list's own last. */
    private static List<Fact> afterApproval(
            Period period, AssignmentList signed, Role role, ApprovalRule rule, Checks checks) {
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
        List<AssignmentList> issued =
                Stream.concat(partners.stream(), Stream.of(signed)).toList();
        checks.checkFreeToIssue(issued);
        return issued.stream()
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
