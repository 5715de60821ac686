package org.muster.domain.list.approval;

import java.util.ArrayList;
import java.util.List;
import org.muster.domain.content.Reversal;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.StandingEvent.CorrectionDiscarded;
import org.muster.domain.period.Period;
import org.muster.domain.refusal.Reason;

/** Puts a list back to its revision in force. It names a version, so nobody discards edits that they have not seen. */
public record DiscardCorrection(String period, String list, int version) implements PeriodCommand {
    @Override
    public List<Fact> decide(Period state, Context context) {
        AssignmentList target = state.activeList(list);
        if (!target.isCorrection()) {
            throw Reason.NOT_A_CORRECTION.refuse();
        }
        Signer.checkSeen(target, version);
        List<Fact> facts = new ArrayList<>(Untying.undoingMoves(state, target, context));
        facts.addAll(Fact.about(
                list,
                Reversal.of(target.copy(), target.lastRevision().orElseThrow().content())));
        facts.add(new Fact(list, new CorrectionDiscarded(target.revision())));
        return facts;
    }
}
