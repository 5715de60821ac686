package org.muster.domain.period.sharing;

import java.util.List;
import java.util.Set;
import org.muster.domain.content.ContentEvent;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.decision.Steps;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.period.Period;
import org.muster.domain.refusal.Reason;
import org.muster.domain.sources.Drift;
import org.muster.domain.sources.Update;
import org.muster.domain.table.Table;

/**
 * Brings lists in step with the roster, the radio plan and the shared facts: all that was asked for, or nothing. These
 * are ordinary edits, so a submitted list is a draft again and an approved one starts a correction.
 */
public record UpdateFromSources(String period, List<Previewed> lists) implements PeriodCommand {
    /** A list, the version of it that the preview showed, and the keys of the updates that were chosen there. */
    public record Previewed(String list, int version, List<String> updates) {}

    @Override
    public List<Fact> decide(Period state, Context context) {
        Drift drift = new Drift(state.facts(), context);
        Steps steps = new Steps(state, context);
        for (Previewed previewed : lists) {
            AssignmentList list = steps.period().activeList(previewed.list());
            steps.add(Fact.about(list.id(), edits(list, previewed, drift)));
            for (Table table : Table.values()) {
                int rows = steps.period().list(list.id()).content().rows(table).size();
                if (rows > list.content().rows(table).size()) {
                    context.limits().checkRows(rows);
                }
            }
        }
        if (steps.facts().isEmpty()) {
            throw Reason.EMPTY_FIELD.refuse("updates");
        }
        return steps.facts();
    }

    /** Nobody makes a change that they were not shown, or voids a signature that they did not know of. */
    private static List<ContentEvent> edits(AssignmentList list, Previewed previewed, Drift drift) {
        Set<String> keys = Set.copyOf(previewed.updates());
        List<Update> chosen = drift.of(list.copy()).stream()
                .filter(update -> keys.contains(update.key()))
                .toList();

        if (chosen.size() < keys.size() || list.isSignedAfter(previewed.version())) {
            throw Reason.PREVIEW_OUTDATED.refuse(list.where()).with(list.place());
        }
        return chosen.stream().flatMap(update -> update.events().stream()).toList();
    }
}
