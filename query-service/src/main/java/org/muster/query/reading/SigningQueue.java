package org.muster.query.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.muster.domain.access.Caller;
import org.muster.domain.access.Role;
import org.muster.domain.form.ApprovalRule;
import org.muster.domain.incident.Incident;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.Signature;
import org.muster.domain.list.Status;
import org.muster.domain.period.Period;
import org.muster.query.projection.Projections;
import org.muster.query.projection.Submissions;

/** What waits for one signer, in the order in which it was submitted. */
final class SigningQueue {
    private final Projections projections;

    SigningQueue(Projections projections) {
        this.projections = projections;
    }

    List<IncidentView.Waiting> of(Caller caller, String id, Incident incident) {
        ApprovalRule rule = incident.form().rule();
        List<Role> roles = incident.rolesOf(caller.actor().id());
        boolean signs =
                !Collections.disjoint(roles, rule.approvers()) || !Collections.disjoint(roles, rule.initiallers());
        if (!signs || !incident.takesChanges()) {
            return List.of();
        }
        List<IncidentView.Waiting> queue = new ArrayList<>();
        Map<String, Period> periods = new HashMap<>();
        for (Submissions.Submission submission :
                projections.submissions(id).state().orElse(Submissions.NONE).lists()) {
            AssignmentList list = periods.computeIfAbsent(
                            submission.period(),
                            period -> projections.period(id, period).state().orElseThrow())
                    .list(submission.list());
            if (list.status() == Status.SUBMITTED) {
                wanted(list, rule, roles)
                        .ifPresent(kind -> queue.add(new IncidentView.Waiting(submission.period(), list.id(), kind)));
            }
        }
        return queue;
    }

    private static Optional<Signature.Kind> wanted(AssignmentList list, ApprovalRule rule, List<Role> roles) {
        if (!Collections.disjoint(roles, rule.awaiting(list.signing().approvedAs()))) {
            return Optional.of(Signature.Kind.APPROVED);
        }
        List<Role> yetToInitial = new ArrayList<>(rule.initiallers());
        yetToInitial.removeAll(list.signing().rolesOf(Signature.Kind.INITIALLED));
        return Collections.disjoint(roles, yetToInitial) ? Optional.empty() : Optional.of(Signature.Kind.INITIALLED);
    }
}
