package org.muster.domain.list.importing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.Content;
import org.muster.domain.content.Reversal;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Fact;
import org.muster.domain.decision.PeriodCommand;
import org.muster.domain.input.Limits;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.AssignmentListCreated;
import org.muster.domain.list.StandingEvent.ListImported;
import org.muster.domain.period.Period;
import org.muster.domain.refusal.Reason;
import org.muster.domain.sources.Sources;
import org.muster.domain.table.Cells;

/**
 * Merges a file's lists into a period. Only the import route sends it, so it is not among the command types.
 *
 * @param previewedAt the log's position when the sender looked, if no list that has changed since may be written over
 */
public record ImportLists(
        String period,
        String file,
        List<FiledList> lists,
        @Nullable Long previewedAt) implements PeriodCommand {
    public ImportLists {
        lists = List.copyOf(lists);
    }

    public ImportLists(String period, String file, List<FiledList> lists) {
        this(period, file, lists, null);
    }

    public ImportLists previewedAt(@Nullable Long position) {
        return new ImportLists(period, file, lists, position);
    }

    @Override
    public List<Fact> decide(Period state, Context context) {
        List<Fact> facts = facts(state, merged(state, context), context.limits());
        if (facts.isEmpty()) {
            throw Reason.UNCHANGED.refuse();
        }
        for (Fact fact : facts) {
            AssignmentList list = state.lists().get(fact.list());
            if (list != null && previewedAt != null && list.lastEvent().position() > previewedAt) {
                throw Reason.PREVIEW_OUTDATED.refuse(list.where()).with(list.place());
            }
        }
        return facts;
    }

    /** One for each of the file's lists, in its order. */
    public List<MergedList> merged(Period state, Sources sources) {
        return new PeriodMerge(state, sources).of(lists);
    }

    /** The ordinary edits that the merge comes to, each list's behind the name of the file. */
    public List<Fact> facts(Period state, List<MergedList> merged, Limits limits) {
        ListImported imported = new ListImported(limits.field("name", file));
        Map<String, Content> results = new LinkedHashMap<>();
        merged.forEach(list -> results.put(list.id(), list.content()));
        List<Fact> facts = new ArrayList<>();
        results.forEach((list, content) -> {
            if (!state.lists().containsKey(list)) {
                facts.addAll(Fact.about(
                        list, List.of(new AssignmentListCreated(checked(content, limits), null), imported)));
            } else if (!content.equals(state.list(list).content())) {
                facts.add(new Fact(list, imported));
                facts.addAll(Fact.about(list, Reversal.of(state.list(list).copy(), checked(content, limits))));
            }
        });
        return facts;
    }

    private static Content checked(Content content, Limits limits) {
        content.fields().forEach(limits::field);
        content.texts().forEach(limits::text);
        content.tables().forEach((table, rows) -> {
            limits.checkRows(rows.size());
            rows.forEach(row -> Cells.checked(table.columns(), row.cells(), limits));
        });
        return content;
    }
}
