package org.muster.query.reading;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.Comparator;
import java.util.List;
import org.muster.domain.content.Location;
import org.muster.domain.list.Status;
import org.muster.domain.sources.Drift;
import org.muster.domain.sources.Update;
import org.muster.domain.table.Table;
import org.muster.query.projection.Moment;

/** The preview of {@code UpdateFromSources}: the lists that are out of step, in the order of the plan. */
public record UpdatesView(List<OutOfStep> lists) {
    /** A list, and what it would take. */
    public record OutOfStep(
            String list, @JsonUnwrapped Location location, int version, Status status, List<Needed> updates) {}

    /** What one row would take. The command names it by its {@code key}. */
    public record Needed(
            String key,
            Update.Source source,
            Update.Action action,
            Table table,
            String row,
            String label,
            List<Update.Difference> changes) {
        static Needed of(Update update) {
            return new Needed(
                    update.key(),
                    update.source(),
                    update.action(),
                    update.table(),
                    update.row(),
                    update.label(),
                    update.differences());
        }
    }

    public static UpdatesView of(Moment moment) {
        Drift drift = new Drift(moment.period().facts(), moment.sources());
        return new UpdatesView(moment.period().activeLists().stream()
                .map(list -> new OutOfStep(
                        list.id(),
                        Location.of(list.content()),
                        list.version(),
                        list.status(),
                        drift.of(list.copy()).stream().map(Needed::of).toList()))
                .filter(list -> !list.updates().isEmpty())
                .sorted(Comparator.comparing(OutOfStep::location))
                .toList());
    }
}
