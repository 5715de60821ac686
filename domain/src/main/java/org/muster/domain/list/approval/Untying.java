package org.muster.domain.list.approval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.muster.domain.content.ContentEvent;
import org.muster.domain.content.WorkingCopy;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.Revision;
import org.muster.domain.list.StandingEvent.ApprovalsVoided;
import org.muster.domain.list.StandingEvent.CorrectionDiscarded;
import org.muster.domain.list.StandingEvent.ListUntied;
import org.muster.domain.list.Tie;
import org.muster.domain.log.Event;
import org.muster.domain.period.Period;

/** Frees the lists that are tied to one whose changes will now never come into force. */
final class Untying {
    private Untying() {}

    /** Undoes the moves on the other lists. One whose correction was no more than that is approved again. */
    static List<Fact> undoingMoves(Period period, AssignmentList leaving, Context context) {
        return forEachPartner(
                period,
                leaving,
                partner -> undoMoves(
                        partner, new MoveUndoing(context.eventsSince(period.id(), partner.id(), 1)), leaving.id()));
    }

    /** Leaves the moves as they are. Approvals that counted on the other list are void, so the approver looks again. */
    static List<Fact> keepingMoves(Period period, AssignmentList leaving) {
        return forEachPartner(period, leaving, partner -> {
            List<Event> events = new ArrayList<>(List.of(new ListUntied(leaving.id())));
            events.addAll(voidingApprovals(partner));
            return events;
        });
    }

    private static List<Fact> forEachPartner(
            Period period, AssignmentList leaving, Function<AssignmentList, List<Event>> events) {
        return leaving.standing().tiedTo().stream()
                .flatMap(partner -> Fact.about(partner, events.apply(period.list(partner))).stream())
                .toList();
    }

    private static List<Event> undoMoves(AssignmentList partner, MoveUndoing undoing, String leaving) {
        List<Event> events = new ArrayList<>();
        WorkingCopy copy = partner.copy();
        List<Tie> ties = new ArrayList<>(partner.standing().ties());
        Collections.reverse(ties);
        for (Tie tie : ties) {
            for (ContentEvent undo : tie.list().equals(leaving) ? undoing.of(tie, copy) : List.<ContentEvent>of()) {
                events.add(undo);
                copy = undo.applyTo(copy);
            }
        }
        boolean edited = !events.isEmpty();
        events.add(new ListUntied(leaving));
        boolean tiedElsewhere = partner.standing().tiedTo().size() > 1;
        if (!tiedElsewhere && partner.lastRevision().map(Revision::content).equals(Optional.of(copy.content()))) {
            events.add(new CorrectionDiscarded(partner.revision()));
        } else if (!edited) {
            events.addAll(voidingApprovals(partner));
        }
        return events;
    }

    static List<Event> voidingApprovals(AssignmentList list) {
        return list.signing().approvedAs().isEmpty() ? List.of() : List.of(new ApprovalsVoided());
    }
}
