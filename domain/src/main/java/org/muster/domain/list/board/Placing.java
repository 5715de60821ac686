package org.muster.domain.list.board;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.muster.domain.checks.Placements;
import org.muster.domain.checks.Placements.Placement;
import org.muster.domain.decision.Context;
import org.muster.domain.decision.Steps;
import org.muster.domain.list.AssignmentList;
import org.muster.domain.list.board.PlaceResources.Card;
import org.muster.domain.list.board.PlaceResources.IfTaken;
import org.muster.domain.list.editing.ChangeCell;
import org.muster.domain.list.editing.ReleaseResource;
import org.muster.domain.period.Period;
import org.muster.domain.refusal.Reason;
import org.muster.domain.table.Column;
import org.muster.domain.table.Row;
import org.muster.domain.table.Table;

/** Brings cards to one destination, so that no resource ends up on two rows unless all of them say "shared". */
final class Placing {
    private final Steps steps;
    private final Context context;
    private final Destination destination;
    private final Period before;
    private final Placements placements;

    /** The rows, as {@code list/row} before the first card, whose resource has now reached the destination. */
    private final Set<String> served = new HashSet<>();

    Placing(Steps steps, Context context, Destination destination) {
        this.steps = steps;
        this.context = context;
        this.destination = destination;
        this.before = steps.period();
        this.placements = Placements.beingDrafted(before);
    }

    void place(Card card, @Nullable IfTaken ifTaken) {
        if (card.resource() != null) {
            placeEntry(card.resource(), ifTaken);
            return;
        }
        AssignmentList list = before.activeList(requireNonNull(card.list()));
        Placement own = new Placement(list, list.content().row(Table.RESOURCES, requireNonNull(card.row())));
        List<Placement> holders = Stream.concat(Stream.of(own), placements.twinsOf(list, own.row()))
                .toList();
        if (ifTaken == IfTaken.SHARE) {
            share(own.row(), holders);
        } else {
            move(own, holders);
        }
    }

    private void placeEntry(String resource, @Nullable IfTaken ifTaken) {
        Row entry = new Row("", context.roster().cellsFor(resource));
        List<Placement> holders = placements.twinsOf(destination.list(), entry).toList();
        if (holders.isEmpty()) {
            destination.assign(resource);
        } else if (ifTaken == null) {
            AssignmentList holder = holders.get(0).list();
            throw Reason.RESOURCE_TAKEN
                    .refuse(entry.get(Column.IDENTIFIER), holder.where())
                    .with(holder.place());
        } else if (ifTaken == IfTaken.SHARE) {
            share(entry, holders);
        } else {
            holders.forEach(holder -> move(holder, holders));
        }
    }

    /** A resource that the destination already has only leaves the other list. */
    private void move(Placement from, List<Placement> holders) {
        String list = from.list().id();
        if (destination.holds(from) || current(from).isEmpty()) {
            return;
        }
        if (hasArrived(holders)) {
            steps.decide(new ReleaseResource(before.id(), list, from.row().id()));
        } else {
            destination.takeOver(list, from.row());
            holders.forEach(holder -> served.add(key(holder)));
        }
    }

    private void share(Row row, List<Placement> holders) {
        if (holders.stream().allMatch(destination::holds)) {
            return;
        }
        if (!hasArrived(holders)) {
            destination.share(row);
            holders.forEach(holder -> served.add(key(holder)));
        }
        for (Placement holder : holders) {
            if (current(holder).filter(now -> !now.isTicked(Column.SHARED)).isPresent()) {
                steps.decide(new ChangeCell(
                        before.id(),
                        holder.list().id(),
                        Table.RESOURCES,
                        holder.row().id(),
                        Column.SHARED,
                        "",
                        "true"));
            }
        }
    }

    private boolean hasArrived(List<Placement> holders) {
        return holders.stream().anyMatch(holder -> destination.holds(holder) || served.contains(key(holder)));
    }

    private Optional<Row> current(Placement placement) {
        return steps.period()
                .list(placement.list().id())
                .content()
                .findRow(Table.RESOURCES, placement.row().id());
    }

    private static String key(Placement placement) {
        return placement.list().id() + "/" + placement.row().id();
    }
}
