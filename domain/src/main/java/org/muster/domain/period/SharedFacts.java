package org.muster.domain.period;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.muster.domain.period.PeriodEvent.SharedFactAdded;
import org.muster.domain.period.PeriodEvent.SharedFactChanged;
import org.muster.domain.period.PeriodEvent.SharedFactRemoved;
import org.muster.domain.period.PeriodEvent.Sharing;
import org.muster.domain.refusal.Reason;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** A period's shared facts in the order in which they came. {@code version} counts their events. */
public record SharedFacts(int version, List<SharedFact> all) {
    public static final SharedFacts NONE = new SharedFacts(0, List.of());

    public SharedFacts {
        all = List.copyOf(all);
    }

    public Optional<SharedFact> find(String id) {
        return all.stream().filter(fact -> fact.id().equals(id)).findFirst();
    }

    public SharedFact fact(String id) {
        return find(id).orElseThrow(() -> Reason.NO_SUCH_FACT.refuse(id));
    }

    public List<Row> rows(Table table) {
        return all.stream()
                .filter(fact -> fact.table() == table)
                .map(SharedFact::row)
                .toList();
    }

    /** The events that give another period the same facts under the same ids, so that carried lists keep their links. */
    public List<SharedFactAdded> asEvents() {
        return all.stream().map(SharedFactAdded::new).toList();
    }

    SharedFacts evolve(Sharing event) {
        List<SharedFact> after = new ArrayList<>(all);
        if (event instanceof SharedFactAdded added) {
            after.add(added.fact());
        } else if (event instanceof SharedFactChanged changed) {
            SharedFact fact = fact(changed.fact());
            after.set(
                    all.indexOf(fact),
                    new SharedFact(fact.table(), fact.row().with(changed.column(), changed.value())));
        } else {
            after.remove(((SharedFactRemoved) event).fact());
        }
        return new SharedFacts(version + 1, after);
    }
}
