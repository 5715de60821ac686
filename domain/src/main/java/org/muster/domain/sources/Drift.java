package org.muster.domain.sources;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.muster.domain.content.Content;
import org.muster.domain.content.ContentEvent;
import org.muster.domain.content.WorkingCopy;
import org.muster.domain.period.SharedFacts;
import org.muster.domain.radio.RadioPlan;
import org.muster.domain.roster.Roster;
import org.muster.domain.table.Cells;
import org.muster.domain.table.Column;
import org.muster.domain.table.Table;

/** Finds where a period's lists are out of step with the roster, the radio plan and the shared facts. */
public final class Drift {
    private final SharedFacts facts;
    private final Supplier<Roster> roster;
    private final Supplier<RadioPlan> radioPlan;

    public Drift(SharedFacts facts, Sources sources) {
        this.facts = facts;
        this.roster = new Lazy<>(sources::roster);
        this.radioPlan = new Lazy<>(sources::radioPlan);
    }

    /** In the order of the form's blocks. No two are about one row, so any of them can be made without the others. */
    public List<Update> of(WorkingCopy copy) {
        return Stream.of(
                        new SharedPosts(copy).updates(facts),
                        fromRoster(copy.content()),
                        new SharedParagraphs(copy).updates(facts),
                        new SharedLines(copy, radioPlan).updates(facts))
                .flatMap(Function.identity())
                .filter(update -> !update.differences().isEmpty())
                .toList();
    }

    /** The content with every update made. */
    public Content mended(Content content) {
        WorkingCopy copy = new WorkingCopy(content, List.of());
        for (Update update : of(copy)) {
            for (ContentEvent event : update.events()) {
                copy = event.applyTo(copy);
            }
        }
        return copy.content();
    }

    private Stream<Update> fromRoster(Content content) {
        return content.rows(Table.RESOURCES).stream()
                .filter(row ->
                        !row.get(Column.RESOURCE).isEmpty() && roster.get().contradicts(row))
                .map(row -> new Update(
                        Update.Source.ROSTER,
                        Table.RESOURCES,
                        row,
                        row.with(Cells.filled(roster.get().cellsFor(row.get(Column.RESOURCE))))));
    }
}
