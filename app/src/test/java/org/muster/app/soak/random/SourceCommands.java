package org.muster.app.soak.random;

import java.util.List;
import java.util.Map;
import org.muster.domain.period.SharedFact;
import org.muster.domain.period.sharing.AddSharedFact;
import org.muster.domain.period.sharing.ChangeSharedFact;
import org.muster.domain.period.sharing.RemoveSharedFact;
import org.muster.domain.period.sharing.UpdateFromSources;
import org.muster.domain.radio.RadioPlan;
import org.muster.domain.radio.channels.AddChannel;
import org.muster.domain.radio.channels.ChangeChannel;
import org.muster.domain.radio.channels.RemoveChannel;
import org.muster.domain.roster.Roster;
import org.muster.domain.roster.checkin.ChangeRosterEntry;
import org.muster.domain.roster.checkin.CheckInResource;
import org.muster.domain.roster.checkin.SetResourceStatus;
import org.muster.domain.sources.Drift;
import org.muster.domain.sources.Update;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** Commands for what lists copy from: the roster, the radio plan and the shared facts. */
final class SourceCommands {
    private static final List<Table> SHARED = List.of(Table.PERSONNEL, Table.PARAGRAPHS, Table.COMMUNICATIONS);

    private SourceCommands() {}

    static void addTo(Deck deck) {
        deck.add(
                CheckInResource.class,
                draw -> new CheckInResource(draw.freshId(), draw.cells(Column.IDENTIFIER, Roster.COLUMNS)));
        deck.add(
                ChangeRosterEntry.class, draw -> change(draw, draw.resource(), Roster.COLUMNS, ChangeRosterEntry::new));
        deck.add(
                SetResourceStatus.class,
                draw -> new SetResourceStatus(draw.some(() -> draw.resource().id()), draw.value(Column.STATUS)));
        deck.add(
                AddChannel.class,
                draw -> new AddChannel("c" + draw.random.nextInt(8), draw.cells(Column.NAME, RadioPlan.COLUMNS)));
        deck.add(ChangeChannel.class, draw -> change(draw, draw.channel(), RadioPlan.COLUMNS, ChangeChannel::new));
        deck.add(RemoveChannel.class, draw -> new RemoveChannel(draw.channel().id()));
        deck.add(AddSharedFact.class, SourceCommands::addFact);
        deck.add(ChangeSharedFact.class, SourceCommands::changeFact);
        deck.add(
                RemoveSharedFact.class,
                draw -> new RemoveSharedFact(draw.periodId(), fact(draw).id()));
        deck.add(UpdateFromSources.class, SourceCommands::update);
    }

    /** Makes a command that changes one cell. */
    @FunctionalInterface
    interface CellChange<C> {
        C of(String row, Column column, String previous, String value);
    }

    static <C> C change(Draw draw, Row row, List<Column> columns, CellChange<C> change) {
        Column column = draw.any(columns);
        return change.of(row.id(), column, row.get(column), draw.value(column));
    }

    private static AddSharedFact addFact(Draw draw) {
        Table table = draw.any(SHARED);
        List<Column> columns = SharedFact.columnsFor(table);
        Column first = table == Table.COMMUNICATIONS ? Column.CHANNEL : columns.get(0);
        return new AddSharedFact(draw.periodId(), "f" + draw.random.nextInt(8), table, draw.cells(first, columns));
    }

    private static ChangeSharedFact changeFact(Draw draw) {
        SharedFact fact = fact(draw);
        return change(
                draw,
                fact.row(),
                SharedFact.columnsFor(fact.table()),
                (id, column, previous, value) -> new ChangeSharedFact(draw.periodId(), id, column, previous, value));
    }

    private static SharedFact fact(Draw draw) {
        return draw.anyOr(draw.period.facts().all(), new SharedFact(Table.PARAGRAPHS, new Row(Draw.NONE, Map.of())));
    }

    /** Takes most of the preview of a few lists. */
    private static UpdateFromSources update(Draw draw) {
        Drift drift = new Drift(draw.period.facts(), draw.state);
        return new UpdateFromSources(
                draw.periodId(),
                draw.some(draw::anyList).stream()
                        .map(list -> new UpdateFromSources.Previewed(
                                list.id(),
                                list.version(),
                                drift.of(list.copy()).stream()
                                        .map(Update::key)
                                        .filter(key -> !draw.oneIn(4))
                                        .toList()))
                        .toList());
    }
}
