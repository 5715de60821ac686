package org.muster.domain.period.carrying;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.domain.content.Content;
import org.muster.domain.content.ContentEvent.RowRemoved;
import org.muster.domain.decision.Fact;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.AssignmentListCreated;
import org.muster.domain.period.Period;
import org.muster.domain.refusal.Reason;
import org.muster.domain.table.Table;

/** The lists that a new period takes from an earlier one, as unsigned drafts under the same ids. */
public final class CarriedLists {
    /** A row of block 5 that is not to work the new period. */
    public record LeftOut(String list, String row) {}

    private CarriedLists() {}

    /** With no choice of lists, it takes all that are not withdrawn. */
    public static List<Fact> from(Period earlier, @Nullable List<String> chosen, List<LeftOut> leftOut) {
        Map<String, Content> carried = new LinkedHashMap<>();
        for (AssignmentList list : chosen == null ? earlier.activeLists() : named(earlier, chosen)) {
            carried.put(list.id(), CarriedContent.of(list.content()));
        }
        List<Fact> facts = new ArrayList<>();
        carried.forEach((list, content) -> facts.add(new Fact(list, new AssignmentListCreated(content, earlier.id()))));
        // Carried and then removed, so that the history tells of it and the row can be brought back.
        for (LeftOut row : new LinkedHashSet<>(leftOut)) {
            Content content = carried.get(row.list());
            if (content == null) {
                throw Reason.MALFORMED.refuse(
                        "\"leaveOut\" names the list \"" + row.list() + "\", which is not carried");
            }
            facts.add(new Fact(
                    row.list(),
                    new RowRemoved(
                            Table.RESOURCES,
                            content.row(Table.RESOURCES, row.row()).id(),
                            null)));
        }
        return facts;
    }

    private static List<AssignmentList> named(Period earlier, List<String> lists) {
        return lists.stream().map(earlier::activeList).toList();
    }
}
