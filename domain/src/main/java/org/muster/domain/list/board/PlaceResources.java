package org.muster.domain.list.board;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.decision.Seen;
import org.muster.domain.decision.Steps;
import org.muster.domain.input.Limits;
import org.muster.domain.list.editing.ReleaseResource;
import org.muster.domain.naming.Spelling;
import org.muster.domain.period.Period;
import org.muster.domain.refusal.Reason;

/**
 * Puts resources on one list, wherever each comes from, or with no {@code toList} takes them off theirs: all of them,
 * or none.
 *
 * @param fill a placeholder row of {@code toList}, for the one resource to fill
 * @param ifTaken what to do with a resource that is on another list. By default a row moves, and a roster entry is
 *     refused
 */
public record PlaceResources(
        String period,
        List<Card> cards,
        @Nullable String toList,
        @Nullable String fill,
        @Nullable IfTaken ifTaken,
        @Nullable List<Seen> seen)
        implements PeriodCommand {
    /** A row of a list, or else an entry of the roster. */
    public record Card(
            @Nullable String list,
            @Nullable String row,
            @Nullable String resource) {}

    public enum IfTaken {
        MOVE,
        SHARE;

        @Override
        public String toString() {
            return Spelling.camel(name());
        }
    }

    @Override
    public List<Fact> decide(Period state, Context context) {
        checkShape(context.limits());
        Steps steps = new Steps(state, context);
        List<Card> distinct = cards.stream().distinct().toList();
        if (toList == null) {
            distinct.forEach(card -> steps.decide(release(card)));
        } else {
            Destination destination = new Destination(steps, context, toList, fill);
            Placing placing = new Placing(steps, context, destination);
            distinct.forEach(card -> placing.place(card, ifTaken));
            destination.tidy();
        }
        if (steps.facts().isEmpty()) {
            throw Reason.UNCHANGED.refuse();
        }
        return Seen.guarded(steps.facts(), state, seen);
    }

    private void checkShape(Limits limits) {
        if (cards.isEmpty()) {
            throw Reason.EMPTY_FIELD.refuse("cards");
        }
        if (cards.size() > limits.rows()) {
            throw Reason.TOO_MANY_AT_ONCE.refuse(limits.rows());
        }
        if (fill != null && (toList == null || cards.size() > 1)) {
            throw Reason.MALFORMED.refuse("\"fill\" takes \"toList\" and one card");
        }
        for (Card card : cards) {
            boolean fromRoster = card.resource() != null;
            if (fromRoster == (card.list() != null) || fromRoster == (card.row() != null)) {
                throw Reason.MALFORMED.refuse("a card has either \"list\" and \"row\", or \"resource\"");
            }
        }
    }

    private ReleaseResource release(Card card) {
        if (card.list() == null || card.row() == null) {
            throw Reason.EMPTY_FIELD.refuse("toList");
        }
        return new ReleaseResource(period, card.list(), card.row());
    }
}
